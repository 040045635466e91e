// Accepted in edition 2021.
fn total(pair: &(u32, u32)) -> u32 {
    let (mut sum, extra) = pair;
    sum += extra;
    sum
}
