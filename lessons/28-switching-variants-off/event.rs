pub enum Void {}

pub enum Event<Net> {
    Key(u8),
    Tick,
    Packet(Net),
}

pub fn offline(event: Event<Void>) -> u8 {
    match event {
        _ => todo!(),
    }
}
