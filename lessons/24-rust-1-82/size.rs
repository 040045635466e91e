use std::convert::Infallible;

type Length = Result<u32, Infallible>;

pub fn area(width: Length, height: Length) -> u32 {
    match (width, height) {
        (Ok(w), Ok(h)) => w * h,
        (Err(_), _) => 0,
    }
}
