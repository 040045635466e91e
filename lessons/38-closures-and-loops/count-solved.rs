pub fn big_sum(list: &[(char, u32)]) -> u32 {
    let mut count: u32 = 0;
    for &(_, n) in list {
        if n > 9 {
            count += n;
        }
    }
    count
}
