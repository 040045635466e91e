pub fn plural(count: usize) -> &'static str {
    match count {
        0 => "no files",
        1 => "one file",
        2..=usize::MAX => "files",
    }
}
