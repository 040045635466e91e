#[repr(u8)]
pub enum Dial { Low = 1, High = 2 }

pub unsafe fn watts(p: *const Dial) -> u8 {
    unsafe {
        match *p {
            Dial::Low => 10,
            Dial::High => 60,
        }
    }
}
