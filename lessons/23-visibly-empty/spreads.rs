pub enum Void {}

pub struct Failure {
    pub line: u32,
    pub cause: (u8, Void),
}

pub fn visitors(count: Result<u32, Failure>) -> u32 {
    match count {
        Ok(n) => n,
    }
}
