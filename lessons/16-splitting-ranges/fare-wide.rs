pub fn fare(age: u64) -> u32 {
    match age {
        0..=17 => 5,
        12..=64 => 12,
        65.. => 7,
    }
}
