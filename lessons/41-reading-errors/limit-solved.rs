pub fn limit(given: &Option<u32>) -> u32 {
    match given {
        Some(n) => *n,
        None => 10,
    }
}
