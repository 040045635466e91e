use std::convert::Infallible;

pub fn width(
    given: Option<Result<u8, Infallible>>,
) -> u8 {
    if let Some(parsed) = given {
        match parsed {
            Ok(n) => n,
            Err(_) => unreachable!(),
        }
    } else {
        80
    }
}
