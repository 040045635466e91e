pub fn likes(names: &[&str]) -> String {
    match names {
        [one] => format!("{one} likes this"),
        [a, b, _, ..] => format!("{a}, {b} and others do"),
    }
}
