pub enum Token { Digit(i32), Plus, Minus }
use Token::*;

pub fn value(tokens: &[Token]) -> Option<i32> {
    match tokens {
        [Digit(n)] => Some(*n),
        [Minus, Digit(n)] => Some(-*n),
        [Digit(a), Plus, Digit(b)] => Some(a + b),
        [Digit(a), Minus, Digit(b)] => Some(a - b),
        _ => None,
    }
}
