pub fn vend(coin: Option<u8>, stock: bool) -> u8 {
    match (coin, stock) {
        (Some(50..), true) => 1,
        (_, false) => 2,
        (Some(10..), _) => 3,
        _ => 4,
    }
}
