pub fn wear(rain: bool, cold: bool) -> u8 {
    match (rain, cold) {
        _ => 0,
        (true, _) => 1,
        (true, true) => 2,
        (_, true) => 3,
    }
}
