pub enum Door {
    Open,
    Closed { locked: bool },
}

pub fn enter(door: Door) -> &'static str {
    match door {
        Door::Open => "walk in",
        Door::Closed { locked: true } => "knock",
    }
}
