pub fn hello(name: Option<String>) -> String {
    match name.as_deref() {
        None | Some("") => format!("Hello"),
        Some(text) => format!("Hello, {text}"),
    }
}
