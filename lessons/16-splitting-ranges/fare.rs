pub fn fare(age: u8) -> u32 {
    match age {
        0..=18 => 5,
        18..=64 => 12,
        65.. => 7,
    }
}
