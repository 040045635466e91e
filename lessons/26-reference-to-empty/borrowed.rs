pub enum Void {}

pub fn greeting(name: &Result<String, Void>) -> &str {
    match name {
        Ok(text) => text,
    }
}
