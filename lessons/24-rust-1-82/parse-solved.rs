use std::convert::Infallible;

pub fn width(
    given: Option<Result<u8, Infallible>>,
) -> u8 {
    match given {
        Some(Ok(n)) => n,
        None => 80,
    }
}
