pub fn check(
    name: bool,
    email: bool,
    agreed: bool,
) -> &'static str {
    match (name, email, agreed) {
        (true, true, true) => "welcome",
        (false, _, _) => "give your name",
        (true, false, _) => "give your email",
        (true, true, false) => "tick the box",
    }
}
