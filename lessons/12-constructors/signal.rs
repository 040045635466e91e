pub enum Signal { Stop, Go(bool), Wait(Option<bool>) }
use Signal::*;

pub fn act(signal: Signal) -> u8 {
    match signal {
        Go(true) => 1,
        Wait(Some(_)) => 2,
        _ => 0,
    }
}
