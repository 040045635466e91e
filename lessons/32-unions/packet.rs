#[derive(Clone, Copy)]
pub enum Void {}

pub union Packet {
    pub raw: [u8; 4],
    pub reply: Result<u32, Void>,
}

pub unsafe fn code(packet: Packet) -> u32 {
    unsafe {
        match packet.reply {
            Ok(n) => n,
        }
    }
}
