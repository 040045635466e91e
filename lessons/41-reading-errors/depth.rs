pub fn depth(tank: Option<u8>) -> u8 {
    match tank {
        None => 0,
    }
}
