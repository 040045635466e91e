#[non_exhaustive]
pub enum Timeout {}

#[non_exhaustive]
pub enum Speed {
    Slow,
    Fast,
}
