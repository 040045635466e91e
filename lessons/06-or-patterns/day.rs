pub fn plan(day: u8) -> String {
    match day {
        n @ 6 | 7 => todo!("sleep in on day n"),
        _ => "work".to_string(),
    }
}
