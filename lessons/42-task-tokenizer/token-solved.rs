pub enum Token { Digit(u8), Plus, Minus, Space, Bad }

pub fn token(byte: u8) -> Token {
    match byte {
        b'0'..=b'9' => Token::Digit(byte - b'0'),
        b'+' => Token::Plus,
        b'-' => Token::Minus,
        b' ' | b'_' => Token::Space,
        _ => Token::Bad,
    }
}
