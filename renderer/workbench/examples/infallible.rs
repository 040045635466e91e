use std::convert::Infallible;

// An error before Rust 1.82.
fn get(r: Result<u32, Infallible>) -> u32 {
    match r {
        Ok(n) => n,
    }
}
