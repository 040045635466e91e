pub fn is_root(user: Option<String>) -> bool {
    match user.as_deref() {
        Some("root") => true,
        _ => false,
    }
}
