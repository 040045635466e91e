pub fn water(celsius: i32) -> &'static str {
    match celsius {
        ..0 => "ice",
        0 => "slush",
        1..100 => "liquid",
        100.. => "steam",
    }
}
