pub enum Void {}

pub struct Registers { pub status: Result<u32, Void> }
pub struct Driver { pub registers: *const Registers }

pub unsafe fn status(driver: Driver) -> u32 {
    unsafe {
        match (*driver.registers).status {
            Ok(code) => code,
        }
    }
}
