pub fn unlocks(typed: u8, pin: u8) -> bool {
    match typed {
        pin => true,
        _ => false,
    }
}
