#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Cmd { Halt = 0, Lamp(bool) = 1, Speed(u8) = 2 }

pub unsafe fn kind(p: *const Cmd) -> u8 {
    unsafe {
        match *p {
            Cmd::Halt => 0,
            Cmd::Lamp(true) => 1,
            _ => 2,
        }
    }
}
