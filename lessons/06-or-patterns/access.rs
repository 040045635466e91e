const READ: u8 = 1;
const WRITE: u8 = 2;

pub fn access(flags: u8) -> &'static str {
    match flags {
        READ | WRITE => "read and write",
        READ => "read only",
        _ => "no access",
    }
}
