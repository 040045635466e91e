const ESCAPE: u8 = 27;
const ENTER: u8 = 13;

fn action(key: u8) -> &'static str {
    match key {
        ESCAPPE => "cancel",
        ENTER => "accept",
        _ => "ignore",
    }
}
