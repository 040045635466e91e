pub fn route(link: Option<bool>, busy: bool) -> u8 {
    match (link, busy) {
        (Some(true), false) => 1,
        (None, _) => 2,
        (_, true) => 3,
        _ => 4,
    }
}
