#![feature(never_patterns)]
#![allow(incomplete_features)]

pub enum Void {}

pub fn peek(count: &Result<u32, Void>) -> u32 {
    let (Ok(n) | Err(!)) = *count;
    n
}
