use std::convert::Infallible;

fn widen(n: u32) -> Result<u64, Infallible> {
    u64::try_from(n)
}

pub fn bytes(kilobytes: u32) -> u64 {
    let Ok(wide) = widen(kilobytes);
    wide * 1000
}
