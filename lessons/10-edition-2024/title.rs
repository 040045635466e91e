//@ edition: 2024
// Edition 2024
pub fn width(title: &Option<String>) -> usize {
    match title {
        Some(ref text) => text.len(),
        None => 0,
    }
}
