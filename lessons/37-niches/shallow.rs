pub unsafe fn read(p: *const Option<bool>) -> u8 {
    unsafe {
        match *p {
            None => 0,
            Some(_) => 1,
        }
    }
}
