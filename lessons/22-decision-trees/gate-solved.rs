pub fn gate(badge: Option<bool>, night: bool) -> u8 {
    match (badge, night) {
        (Some(true), _) => 1,
        (_, true) => 2,
        (Some(false), false) => 3,
        (None, false) => 4,
    }
}
