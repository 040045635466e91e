pub enum Token { Digit(i32), Plus, Minus }
use Token::*;

pub fn value(tokens: &[Token]) -> Option<i32> {
    match tokens {
        _ => todo!(),
    }
}
