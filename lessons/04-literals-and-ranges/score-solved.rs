pub fn grade(score: u8) -> char {
    match score {
        0..50 => 'F',
        50..80 => 'B',
        80..=100 => 'A',
        _ => '?',
    }
}
