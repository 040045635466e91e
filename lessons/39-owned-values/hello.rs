pub fn hello(name: Option<String>) -> String {
    match name {
        _ => todo!(),
    }
}
