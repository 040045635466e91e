pub enum Door { Open, Shut, Locked }
pub enum Act { Push, Pull, Turn }
use {Act::*, Door::*};

pub fn next(door: Door, act: Act) -> Door {
    match (door, act) {
        (Open, Push) | (Locked, Turn) => Shut,
        (Shut, Pull) => Open,
        (Shut, Turn) => Locked,
        (same, _) => same,
    }
}
