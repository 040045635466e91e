//@ edition: 2024

pub fn best(pair: &(u32, Option<u32>)) -> u32 {
    match pair {
        (_, Some(ref bonus)) => *bonus,
        (base, None) => *base,
    }
}
