pub enum Pad { Waiting(u8), Open, Blocked }
use Pad::*;

pub fn enter(pad: Pad, correct: bool) -> Pad {
    match (pad, correct) {
        _ => todo!(),
    }
}
