use std::convert::Infallible;

// An error before Rust 1.82.
fn get(r: Result<u8, Infallible>) -> u8 {
    match r {
        Ok(n) => n,
    }
}
