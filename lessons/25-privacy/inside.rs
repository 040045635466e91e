pub enum Void {}

pub mod cache {
    pub struct CacheError {
        cause: super::Void,
    }

    pub fn hits(count: Result<u32, CacheError>) -> u32 {
        match count {
            Ok(n) => n,
        }
    }
}
