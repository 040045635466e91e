pub fn label(on: &bool) -> &'static str {
    match *on {
        true => "on",
        _ => "off",
    }
}
