pub fn letters(words: &[String]) -> usize {
    let mut sum: usize = 0;
    for &word in words {
        sum += word.len();
    }
    sum
}
