pub enum Void {}

pub struct Driver {
    pub status: *const Result<u32, Void>,
}

pub unsafe fn status(driver: &Driver) -> u32 {
    unsafe {
        match *driver.status {
            Ok(code) => code,
        }
    }
}
