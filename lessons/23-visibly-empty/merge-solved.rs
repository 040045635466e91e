pub enum Void {}

pub fn first(a: Result<u8, Void>, b: Option<Void>) -> u8 {
    match (a, b) {
        (Ok(n), None) => n,
    }
}
