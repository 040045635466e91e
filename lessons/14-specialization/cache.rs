pub fn load(
    reply: Result<bool, u16>,
    cached: bool,
) -> &'static str {
    match (reply, cached) {
        (Ok(true), _) => "show the new page",
        (Err(404), _) => "say that it is gone",
        (_, true) => "show the saved page",
        (Ok(false), false) => "ask again",
        (Err(_), false) => "show the error",
    }
}
