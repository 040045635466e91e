pub fn sync(
    here: Option<u32>,
    there: Option<u32>,
) -> &'static str {
    match (here, there) {
        (Some(_), Some(_)) => "compare",
        (None, None) => "nothing to do",
        (_, None) => "upload",
        (None, Some(0)) => "skip the empty file",
    }
}
