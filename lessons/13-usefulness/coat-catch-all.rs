pub fn wear(rain: bool, cold: bool) -> &'static str {
    match (rain, cold) {
        (true, _) => "raincoat",
        (_, true) => "sweater",
        _ => "stay at home",
    }
}
