#![feature(never_patterns)]

enum Void {}

fn get(r: &Result<u32, Void>) -> u32 {
    match *r {
        Ok(n) => n,
        Err(!),
    }
}
