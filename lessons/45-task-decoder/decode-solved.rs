pub enum Msg { Ping, Lamp(bool), Level(u8) }

pub fn decode(bytes: [u8; 2]) -> Option<Msg> {
    match bytes {
        [0, _] => Some(Msg::Ping),
        [1, 0] => Some(Msg::Lamp(false)),
        [1, 1] => Some(Msg::Lamp(true)),
        [2, n] => Some(Msg::Level(n)),
        _ => None,
    }
}
