pub enum Void {}

pub fn peek(count: &Result<u32, Void>) -> u32 {
    match *count {
        Ok(n) => n,
    }
}
