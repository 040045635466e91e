#![feature(never_patterns)]
#![allow(incomplete_features)]

pub fn port(parsed: Result<u16, String>) -> u16 {
    match parsed {
        Ok(number) => number,
        Err(!),
    }
}
