pub fn unlocks(typed: u8, pin: u8) -> bool {
    match typed {
        n if n == pin => true,
        _ => false,
    }
}
