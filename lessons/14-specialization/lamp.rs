pub fn glow(power: Option<bool>, dim: bool) -> u8 {
    match (power, dim) {
        (None, true) => 1,
        (Some(true), _) => 2,
        (_, false) => 3,
        (Some(_), _) => 4,
    }
}
