pub fn icon(playing: bool, muted: bool) -> &'static str {
    match (playing, muted) {
        (true, true) => "silent film",
        (false, _) => "paused",
        (_, true) => "muted",
        (true, false) => "playing",
    }
}
