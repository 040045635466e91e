pub fn level(reading: Option<Result<u8, bool>>) -> u8 {
    if let Some(result) = reading {
        if let Ok(n) = result {
            return n;
        }
        return 1;
    }
    0
}
