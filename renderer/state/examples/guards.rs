// Every number is handled, but the
// checker does not read guards.
fn sign(n: Option<i32>) -> i32 {
    match n {
        Some(n) if n < 0 => -1,
        Some(0) => 0,
        Some(n) if n > 0 => 1,
        None => 0,
    }
}
