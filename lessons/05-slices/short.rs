pub fn shape(list: &[u8]) -> u8 {
    match list {
        [1, .., 1] => 1,
        [_, _, ..] => 2,
        [.., 1] => 3,
        _ => 4,
    }
}
