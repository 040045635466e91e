#[derive(Clone, Copy)]
pub enum Void {}

pub union Slot {
    pub value: Void,
}

pub fn take(slot: Slot) -> u32 {
    match slot {}
}
