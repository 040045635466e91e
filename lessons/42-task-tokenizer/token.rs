pub enum Token { Digit(u8), Plus, Minus, Space, Bad }

pub fn token(byte: u8) -> Token {
    match byte {
        _ => todo!(),
    }
}
