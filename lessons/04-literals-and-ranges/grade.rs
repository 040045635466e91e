pub fn grade(marks: u8) -> &'static str {
    match marks {
        0..40 => "fail",
        40..69 => "pass",
        70..=100 => "merit",
        101.. => "see me",
    }
}
