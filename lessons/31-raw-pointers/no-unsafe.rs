pub enum Void {}

pub fn probe() -> &'static str {
    let byte = 0_u8;
    let p = &raw const byte as *const Void;
    match *p {
        _ => "still here",
    }
}
