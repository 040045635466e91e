pub fn passed(marks: &[(char, u8)]) -> usize {
    marks
        .iter()
        .filter(|&&(_, mark)| mark >= 50)
        .count()
}
