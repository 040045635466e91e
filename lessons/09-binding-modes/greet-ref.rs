pub fn letters(user: &Option<String>) -> usize {
    match user {
        &Some(ref name) => name.len(),
        &None => 0,
    }
}
