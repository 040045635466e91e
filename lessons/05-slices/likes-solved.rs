pub fn likes(names: &[&str]) -> String {
    match names {
        [] => "nobody likes this".to_string(),
        [one] => format!("{one} likes this"),
        [a, b] => format!("{a} and {b} like this"),
        [a, b, _, ..] => format!("{a}, {b} and others do"),
    }
}
