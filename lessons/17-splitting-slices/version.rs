pub fn kind(version: &[u8]) -> &'static str {
    match version {
        [] => "none",
        [_] => "major only",
        [_, _, _, ..] => "full",
        [.., 0] => "first of its series",
        [_, _] => "short",
    }
}
