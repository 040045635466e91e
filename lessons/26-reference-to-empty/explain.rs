pub enum Void {}

pub fn explain(error: &Void) -> String {
    match error {}
}
