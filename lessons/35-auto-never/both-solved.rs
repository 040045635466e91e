pub enum Void {}

pub fn borrowed(r: &Result<u32, Void>) -> u32 {
    match *r {
        Ok(code) => code,
    }
}

pub unsafe fn raw(p: *const Result<u32, Void>) -> u32 {
    unsafe {
        match *p {
            Ok(code) => code,
            Err(!),
        }
    }
}
