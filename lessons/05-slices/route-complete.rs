pub fn describe(stops: &[&str]) -> String {
    match stops {
        [] => "no route".to_string(),
        [only] => format!("stay at {only}"),
        [first, .., last] => format!("{first} to {last}"),
    }
}
