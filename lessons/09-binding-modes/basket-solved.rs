pub fn sum(pair: &(u32, Option<u32>)) -> u32 {
    match pair {
        (a, Some(b)) => a + b,
        (a, None) => *a,
    }
}
