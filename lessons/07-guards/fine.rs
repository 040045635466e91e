pub fn fine(speed: Option<u8>) -> u8 {
    match speed {
        Some(n) if n > 120 => 90,
        Some(n) if n % 10 == 0 => 10,
        Some(51..) => 30,
        _ => 0,
    }
}
