pub enum Door { Open, Shut, Locked }
pub enum Act { Push, Pull, Turn }
use {Act::*, Door::*};

pub fn moves(door: Door, act: Act) -> bool {
    match (door, act) {
        (Open, Push) | (Shut, Pull) => true,
        (Shut | Locked, Turn) => true,
        _ => false,
    }
}
