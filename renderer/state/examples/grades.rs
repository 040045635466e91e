fn grade(score: u8) -> char {
    match score {
        0..=49 => 'F',
        50..69 => 'C',
        70..=89 => 'B',
        90..=100 => 'A',
        101.. => '?',
    }
}
