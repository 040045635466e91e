pub fn wait(error: Option<u16>, busy: bool) -> u32 {
    match error {
        Some(503) if busy => 60,
        Some(503) => 5,
        Some(_) => 1,
        None => 0,
    }
}
