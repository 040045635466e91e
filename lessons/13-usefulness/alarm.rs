pub fn ring(armed: bool, door: Option<bool>) -> u8 {
    match (armed, door) {
        (true, Some(true)) => 1,
        (false, None) => 2,
        (_, Some(_)) => 3,
        (true, None) => 4,
    }
}
