pub enum Stage { Pad, Climb, Orbit, Descent }
use Stage::*;

pub fn burn(stage: Stage, manual: bool) -> u8 {
    match (stage, manual) {
        (Climb, _) => 9,
        (_, true) => 1,
        (Pad | Orbit | Descent, false) => 0,
    }
}
