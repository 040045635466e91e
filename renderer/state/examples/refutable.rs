fn port(text: &str) -> u16 {
    let Ok(port) = text.parse::<u16>();
    port
}
