#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Msg { Ping = 0, Lamp(bool) = 1, Level(u8) = 2 }

pub unsafe fn show(p: *const Msg) -> u8 {
    unsafe {
        match *p {
            Msg::Ping => 0,
            Msg::Lamp(false) => 1,
            Msg::Lamp(true) => 2,
            Msg::Level(n) => n,
        }
    }
}
