pub unsafe fn read(p: *const Option<Option<bool>>) -> u8 {
    unsafe {
        match *p {
            None => 0,
            Some(Some(_)) => 1,
        }
    }
}
