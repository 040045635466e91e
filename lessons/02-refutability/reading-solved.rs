pub fn level(reading: Option<Result<u8, bool>>) -> u8 {
    match reading {
        Some(Ok(n)) => n,
        Some(Err(_)) => 1,
        None => 0,
    }
}
