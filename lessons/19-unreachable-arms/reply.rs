pub fn status(reply: Result<u8, bool>) -> u8 {
    match reply {
        Ok(_) | Err(true) => 1,
        Err(_) => 2,
        Ok(0) => 3,
        Ok(..10) => 4,
    }
}
