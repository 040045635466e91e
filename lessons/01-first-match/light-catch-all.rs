pub enum Light {
    Red,
    Amber,
    Green,
    FlashingRed, // new
}

pub fn action(light: Light) -> &'static str {
    match light {
        Light::Red => "stop",
        Light::Amber => "slow down",
        _ => "go",
    }
}
