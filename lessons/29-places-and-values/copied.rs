#[derive(Clone, Copy)]
pub enum Void {}

pub fn peek(count: &Result<u32, Void>) -> u32 {
    let copy = *count;
    match copy {
        Ok(n) => n,
    }
}
