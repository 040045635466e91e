pub enum Void {}

pub mod parts {
    pub struct Disk(pub super::Void);
    pub struct Fan(super::Void);
    pub struct Lamp(pub(crate) super::Void);
}

pub enum Fault {
    Unplugged,
    Disk(parts::Disk),
    Fan(parts::Fan),
    Lamp(parts::Lamp),
}

pub fn code(fault: Fault) -> u8 {
    match fault {
        Fault::Unplugged => 1,
    }
}
