pub fn big(list: &[u32]) -> usize {
    list.iter().filter(|&n| n > 9).count()
}
