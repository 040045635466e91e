pub fn next(
    reply: Result<Option<u32>, bool>,
    tries: u8,
) -> &'static str {
    match (reply, tries) {
        (Ok(Some(_)), _) => "done",
        (Err(true), _) => "wait",
        (Err(false), _) => "give up",
    }
}
