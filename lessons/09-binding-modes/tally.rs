pub fn bump(mut count: Option<u32>) -> Option<u32> {
    if let Some(n) = &count {
        *n += 1;
    }
    count
}
