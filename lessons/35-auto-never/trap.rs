pub enum Void {}

pub unsafe fn probe(p: *const Void) -> u32 {
    unsafe {
        match *p {}
    }
}
