pub fn bump(mut count: Option<u32>) -> Option<u32> {
    if let Some(n) = &mut count {
        *n += 1;
    }
    count
}
