pub fn water(celsius: f32) -> &'static str {
    match celsius {
        ..0.0 => "ice",
        0.0..100.0 => "liquid",
        100.0.. => "steam",
    }
}
