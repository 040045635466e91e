#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Cmd { Halt = 0, Lamp(bool) = 1, Speed(u8) = 2 }

pub unsafe fn run(p: *const Cmd) -> u8 {
    unsafe {
        match *p {
            Cmd::Halt => 0,
            Cmd::Lamp(_) => 1,
            Cmd::Speed(..16) => 2,
            Cmd::Speed(_) => 3,
        }
    }
}
