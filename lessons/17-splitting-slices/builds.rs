/// Oldest build first. `true` means that it passed.
pub fn trend(builds: &[bool]) -> &'static str {
    match builds {
        [] => "no builds yet",
        [.., false] => "failing",
        [true, ..] => "healthy",
        [false, .., true] => "repaired",
    }
}
