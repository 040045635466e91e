pub fn price(age: Option<u8>, member: bool) -> u32 {
    match age {
        Some(_) if member => 6,
        Some(n) if n < 16 => 4,
        Some(_) => 10,
        Some(n) if n > 64 => 5,
        None => 10,
    }
}
