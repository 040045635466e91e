enum Void {}

fn get(p: *const Result<u8, Void>) -> u8 {
    unsafe {
        match *p {
            Ok(n) => n,
        }
    }
}
