pub unsafe fn read(p: *const Option<&u16>) -> u8 {
    unsafe {
        match *p {
            Some(&0) => 1,
        }
    }
}
