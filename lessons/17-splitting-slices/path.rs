pub fn depth(path: &[u8]) -> u8 {
    match path {
        [..] => 0,
        [_, ..] => 1,
        [_, _] => 2,
        [_, .., _] => 3,
    }
}
