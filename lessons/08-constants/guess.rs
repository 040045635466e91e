pub fn check(guess: u32, secret: u32) -> String {
    match guess {
        secret => format!("yes, it was {secret}"),
        _ => format!("no, it was {secret}"),
    }
}
