pub fn tariff(age: u8) -> u8 {
    match age {
        13..=19 => 1,
        60..70 => 2,
        10..=64 => 3,
        _ => 0,
    }
}
