pub enum Light {
    Red,
    Amber,
    Green,
}

fn action(light: Light) -> &'static str {
    match light {
        Light::Red => "stop",
        Light::Green => "go",
        Light::Amber => "slow down",
    }
}

pub fn drive() -> &'static str {
    action(Light::Green)
}
