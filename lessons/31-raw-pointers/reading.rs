#[repr(u8)]
pub enum Reading { Off, Level(u16) }

pub unsafe fn show(p: *const Reading) -> &'static str {
    unsafe {
        match *p {
            Reading::Off => "off",
            Reading::Level(0) => "empty",
            _ => "some",
        }
    }
}
