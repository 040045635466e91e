pub fn prize(roll: u8, bonus: bool) -> u32 {
    match (roll, bonus) {
        (1..=3, true) => 10,
        (4..=6, _) => 20,
        (2..=5, false) => 5,
        (2..=5, _) => 50,
        (1..=6, _) => 1,
        _ => 0,
    }
}
