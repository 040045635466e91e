pub fn sum(pair: &(u32, Option<u32>)) -> u32 {
    match pair {
        _ => todo!(),
    }
}
