pub enum Reply { Done, Busy, Failed(u8) }

pub fn retry(reply: Reply) -> bool {
    match reply {
        Reply::Done => false,
        Reply::Busy => true,
        Reply::Failed(..3) => true,
        Reply::Failed(_) => false,
    }
}
