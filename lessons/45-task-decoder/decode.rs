pub enum Msg { Ping, Lamp(bool), Level(u8) }

pub fn decode(bytes: [u8; 2]) -> Option<Msg> {
    match bytes {
        _ => todo!(),
    }
}
