pub fn run(command: Option<String>) -> u8 {
    match command.as_deref() {
        Some("quit") => 0,
        Some(_) => 1,
        None => 2,
    }
}
