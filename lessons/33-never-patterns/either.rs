#![feature(never_patterns)]
#![allow(incomplete_features)]

pub enum Void {}

pub fn get(r: &Result<Result<u8, Void>, Void>) -> u8 {
    match r {
        Ok(Ok(n)) => *n,
    }
}
