pub fn pair(
    left: Option<bool>,
    right: Option<bool>,
) -> u8 {
    match (left, right) {
        (None, _) | (_, None) => 0,
        (Some(true), Some(true)) => 1,
        (Some(false), Some(false)) => 2,
        _ => 3,
    }
}
