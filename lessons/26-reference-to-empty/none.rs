pub enum Void {}

pub fn count(list: &[Void]) -> u8 {
    match list {
        [] => 0,
    }
}
