//@ extern: net=extern/net.rs
use net::Timeout;

pub fn size(download: Result<u64, Timeout>) -> u64 {
    match download {
        Ok(bytes) => bytes,
    }
}
