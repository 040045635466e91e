pub fn page(user: Option<u32>, open: bool) -> &'static str {
    match (user, open) {
        (Some(0), _) => "admin",
        (_, false) => "closed for repairs",
        (Some(_), true) => "home",
        (None, true) => "log in",
    }
}
