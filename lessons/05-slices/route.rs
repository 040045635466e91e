pub fn describe(stops: &[&str]) -> String {
    match stops {
        [] => "no route".to_string(),
        [first, .., last] => format!("{first} to {last}"),
    }
}
