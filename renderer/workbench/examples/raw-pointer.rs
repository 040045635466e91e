enum Void {}

fn read(p: *const Result<u32, Void>) -> u32 {
    unsafe {
        match *p {
            Ok(n) => n,
        }
    }
}
