//@ edition: 2021
// Edition 2021
pub fn with_bonus(entry: &(String, u32)) -> String {
    let (name, mut score) = entry;
    score += 10;
    format!("{name}: {score}")
}
