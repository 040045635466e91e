pub fn wear(rain: bool, cold: bool) -> &'static str {
    match (rain, cold) {
        (true, _) => "raincoat",
        (_, true) => "sweater",
        (false, false) => "T-shirt",
        _ => "stay at home",
    }
}
