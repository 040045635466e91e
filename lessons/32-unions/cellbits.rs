#[repr(C)]
pub union Bits { pub byte: u8, pub flag: bool }

pub unsafe fn read(bits: Bits) -> u8 {
    unsafe {
        match bits {
            Bits { byte: 2..=9 } => 2,
            Bits { flag: true } => 1,
            _ => 0,
        }
    }
}
