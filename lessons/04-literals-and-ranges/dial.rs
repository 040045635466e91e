pub fn band(dial: u8) -> u8 {
    match dial {
        10..20 => 1,
        20..=99 => 2,
        _ => 0,
    }
}
