pub fn greet(hour: u8) -> &'static str {
    match hour {
        5..12 => "good morning",
        12..18 => "good afternoon",
        18..24 => "good evening",
    }
}
