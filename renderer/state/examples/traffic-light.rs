enum Light {
    Red,
    Amber,
    Green,
}

fn advice(light: Light) -> &'static str {
    match light {
        Light::Red => "stop",
        Light::Green => "go",
    }
}
