pub fn is_digit(key: Option<char>) -> bool {
    matches!(key, Some('0'..='9'))
}
