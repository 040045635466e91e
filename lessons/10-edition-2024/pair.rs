//@ edition: 2024
// Edition 2024
pub fn sum(left: &Option<u32>, right: &u32) -> u32 {
    match (left, right) {
        (Some(a), &b) => a + b,
        (None, &b) => b,
    }
}
