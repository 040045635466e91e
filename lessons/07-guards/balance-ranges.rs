pub fn status(balance: i32) -> &'static str {
    match balance {
        ..0 => "overdrawn",
        0.. => "in credit",
    }
}
