pub fn status(balance: i32) -> &'static str {
    match balance {
        n if n < 0 => "overdrawn",
        n if n >= 0 => "in credit",
    }
}
