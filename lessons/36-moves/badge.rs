pub fn badge(
    name: Option<String>,
) -> (usize, Option<String>) {
    let width = match name {
        Some(text) => text.len(),
        None => 0,
    };
    (width, name)
}
