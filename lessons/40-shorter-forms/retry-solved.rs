pub enum Reply { Done, Busy, Failed(u8) }

pub fn retry(reply: Reply) -> bool {
    matches!(reply, Reply::Busy | Reply::Failed(..3))
}
