pub fn longest(counts: &[(&str, u32)]) -> usize {
    let mut most = 0;
    for (word, _) in counts {
        most = most.max(word.len());
    }
    most
}
