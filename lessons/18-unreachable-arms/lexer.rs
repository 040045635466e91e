pub fn class(c: char) -> &'static str {
    match c {
        'a'..='z' => "part of a word",
        '0'..='9' | 'e' => "part of a number",
        _ => "something else",
    }
}
