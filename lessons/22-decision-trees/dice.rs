pub fn high(dice: (u8, u8)) -> Option<u8> {
    match dice {
        (n, _) | (_, n) if n > 4 => Some(n),
        _ => None,
    }
}
