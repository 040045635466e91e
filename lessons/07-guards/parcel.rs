pub fn fee(kilos: Option<u8>, member: bool) -> u8 {
    match kilos {
        Some(_) => 5,
        Some(_) if member => 0,
        _ => 9,
        Some(20..) => 12,
    }
}
