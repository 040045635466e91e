pub fn run(word: &str, admin: bool) -> &'static str {
    match (word, admin) {
        ("help", _) => "show the help",
        ("reboot", true) => "reboot",
        (_, false) => "not allowed",
    }
}
