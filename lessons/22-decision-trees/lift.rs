pub fn lift(call: Option<bool>, full: bool) -> &'static str {
    match (call, full) {
        (None, _) => "wait",
        (_, true) => "pass by",
        (Some(true), _) => "go up",
        (Some(false), true) => "apologize",
        (Some(_), false) => "go down",
    }
}
