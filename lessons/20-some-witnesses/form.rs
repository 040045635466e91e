pub fn check(
    name: bool,
    email: bool,
    agreed: bool,
) -> &'static str {
    match (name, email, agreed) {
        (true, true, true) => "welcome",
    }
}
