pub fn ends(list: &[u32]) -> u32 {
    match list {
        [] => 0,
        [only] => *only,
        [first, .., last] => first + last,
    }
}
