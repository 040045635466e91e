pub fn kind(n: u8) -> u8 {
    match (n % 3, n % 5) {
        _ => todo!(),
    }
}
