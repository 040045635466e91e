pub enum Void {}

pub unsafe fn status(p: *const Result<u32, Void>) -> u32 {
    unsafe {
        match *p {
            Ok(code) => code,
        }
    }
}
