pub fn action(key: char) -> u8 {
    match key {
        'a'..='z' | 'A'..='Z' => 1,
        'q' | 'Q' => 2,
        _ => 3,
        'h' | '?' => 4,
    }
}
