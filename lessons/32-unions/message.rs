#[derive(Clone, Copy)]
pub enum Void {}

pub union Body {
    pub ping: u8,
    pub reply: Result<u32, Void>,
}

pub struct Message { pub tag: u8, pub body: Body }

pub unsafe fn code(message: Message) -> u32 {
    unsafe {
        match message.body.reply {
            Ok(n) => n,
        }
    }
}
