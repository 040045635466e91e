pub struct Lamp { pub on: bool, pub level: u8 }

const LIT: bool = true;

pub fn glow(lamp: Option<Lamp>) -> u8 {
    match lamp {
        Some(Lamp { on: LIT, level }) => level,
        Some(Lamp { on: true, .. }) => 255,
        _ => 0,
    }
}
