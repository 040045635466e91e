use std::convert::Infallible;

pub fn port(setting: Result<u16, Infallible>) -> u16 {
    match setting {
        Ok(number) => number,
    }
}
