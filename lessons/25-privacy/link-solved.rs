//@ extern: net=extern/net.rs
use net::{Speed, Timeout};

pub fn bars(link: Result<Speed, Timeout>) -> u8 {
    match link {
        Ok(Speed::Slow) => 1,
        Ok(Speed::Fast) => 4,
        Ok(_) => 0,
        Err(_) => 0,
    }
}
