pub unsafe fn read(p: *const Option<bool>) -> u8 {
    unsafe {
        match *p {
            None => 0,
            Some(false) => 1,
            Some(true) => 2,
        }
    }
}
