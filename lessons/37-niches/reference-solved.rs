pub unsafe fn read(p: *const Option<&u16>) -> u8 {
    unsafe {
        match *p {
            None => 0,
            Some(&0) => 1,
            Some(_) => 2,
        }
    }
}
