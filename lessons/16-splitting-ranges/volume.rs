pub fn volume(level: u8) -> u8 {
    match level {
        0..=200 => 1,
        50..=60 => 2,
        _ => 3,
        40..100 => 4,
        55 => 5,
    }
}
