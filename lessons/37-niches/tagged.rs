pub unsafe fn read(p: *const Option<u8>) -> u8 {
    unsafe {
        match *p {
            None => 0,
            Some(_) => 1,
        }
    }
}
