pub enum Pad { Waiting(u8), Open, Blocked }
use Pad::*;

pub fn enter(pad: Pad, correct: bool) -> Pad {
    match (pad, correct) {
        (Waiting(_), true) => Open,
        (Waiting(n @ ..2), false) => Waiting(n + 1),
        (Waiting(_), false) => Blocked,
        (same, _) => same,
    }
}
