#[derive(Clone, Copy)]
enum Void {}

union Slot {
    raw: [u8; 4],
    res: Result<u32, Void>,
}

fn read(u: Slot) -> u32 {
    unsafe {
        match u.res {
            Ok(n) => n,
        }
    }
}
