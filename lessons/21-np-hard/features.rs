/// `true` means that the feature is switched on.
pub fn ban(tls: bool, web: bool, tiny: bool) -> &'static str {
    match (tls, web, tiny) {
        (false, true, _) => "web needs tls",
        (true, _, true) => "tls is too big for tiny",
        (_, false, false) => "choose web or tiny",
        (true, true, _) => "tls is broken on the web",
    }
}
