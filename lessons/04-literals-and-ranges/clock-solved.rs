pub fn greet(hour: u8) -> &'static str {
    match hour {
        0..5 => "good night",
        5..12 => "good morning",
        12..18 => "good afternoon",
        18..24 => "good evening",
        24.. => "that is no hour",
    }
}
