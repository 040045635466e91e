pub fn agreed(key: Option<char>) -> bool {
    match key {
        Some('y' | 'Y') | None => true,
        Some(_) => false,
    }
}
