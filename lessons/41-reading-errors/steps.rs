pub fn pace(steps: u8) -> u8 {
    match steps {
        0 => 0,
        1..=99 => 1,
        101.. => 3,
    }
}
