pub fn react(status: u16, again: bool) -> &'static str {
    match (status, again) {
        (200..=299, _) => "done",
        (500..=599, true) => "try again",
        (404, _) => "not found",
        (400..=599, _) => "give up",
        (_, _) => "ignore",
    }
}
