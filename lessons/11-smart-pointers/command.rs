pub fn run(command: Option<String>) -> u8 {
    match command {
        Some("quit") => 0,
        Some(_) => 1,
        None => 2,
    }
}
