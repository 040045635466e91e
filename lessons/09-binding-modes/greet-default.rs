pub fn letters(user: &Option<String>) -> usize {
    match user {
        Some(name) => name.len(),
        None => 0,
    }
}
