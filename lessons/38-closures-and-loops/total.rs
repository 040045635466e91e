pub fn total(list: &[u32]) -> u32 {
    let mut sum: u32 = 0;
    for n in list {
        sum += n;
    }
    sum
}
