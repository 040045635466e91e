pub fn is_root(user: Option<String>) -> bool {
    match user {
        Some("root") => true,
        _ => false,
    }
}
