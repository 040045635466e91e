//@ edition: 2024
// Edition 2024
pub fn with_bonus(entry: &(String, u32)) -> String {
    let &(ref name, mut score) = entry;
    score += 10;
    format!("{name}: {score}")
}
