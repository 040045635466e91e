pub enum Msg { Ping, Lamp(bool), Level(u8) }

pub fn encode(msg: Msg) -> (u8, u8) {
    match msg {
        Msg::Ping => (0, 0),
        Msg::Lamp(on) => (1, on as u8),
        Msg::Level(n) => (2, n),
    }
}
