pub enum Msg { Ping, Lamp(bool), Level(u8) }

pub fn encode(msg: Msg) -> (u8, u8) {
    match msg {
        _ => todo!(),
    }
}
