const SECRET: u32 = 42;

pub fn check(guess: u32) -> String {
    match guess {
        SECRET => format!("yes, it was {SECRET}"),
        _ => format!("no, it was {SECRET}"),
    }
}
