pub fn sign(n: i8) -> i8 {
    match n {
        ..0 => -1,
        0 => 0,
        1.. => 1,
    }
}
