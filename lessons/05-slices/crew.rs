pub fn boat(crew: &[u8]) -> u8 {
    match crew {
        [_] => 1,
        [_, _] => 2,
        _ => 0,
    }
}
