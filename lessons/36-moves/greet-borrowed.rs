pub fn greet(name: Option<String>) -> bool {
    if let Some(text) = &name {
        println!("Hello, {text}");
    }
    name.is_some()
}
