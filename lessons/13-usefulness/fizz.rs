pub fn say(n: u32) -> String {
    match (n % 3 == 0, n % 5 == 0) {
        (false, false) => n.to_string(),
        (true, _) => "Fizz".to_string(),
        (true, true) => "FizzBuzz".to_string(),
        (_, true) => "Buzz".to_string(),
    }
}
