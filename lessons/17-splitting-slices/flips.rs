pub fn streak(flips: &[bool]) -> u8 {
    match flips {
        [true, ..] => 1,
        [.., true] => 2,
        _ => 0,
    }
}
