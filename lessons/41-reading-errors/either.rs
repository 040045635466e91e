pub fn value(reading: Result<u8, u8>) -> u8 {
    match reading {
        Ok(n) | Err(_) => 0,
    }
}
