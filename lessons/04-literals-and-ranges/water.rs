pub fn water(celsius: i8) -> &'static str {
    match celsius {
        -128..=-1 => "ice",
        0..=99 => "liquid",
        100..=127 => "steam",
    }
}
