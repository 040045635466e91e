//@ edition: 2021
// Edition 2021
pub fn line(item: &(&str, &u32)) -> String {
    let (name, &count) = item;
    format!("{count} of {name}")
}
