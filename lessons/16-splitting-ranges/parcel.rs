pub fn postage(kilos: u8, abroad: bool) -> u32 {
    match (kilos, abroad) {
        (0..=20, false) => 4,
        (0..=9, true) => 15,
        (15.., _) => 40,
    }
}
