fn read(p: *const Option<bool>) -> u8 {
    unsafe {
        match *p {
            None => 0,
            Some(true) => 1,
            _ => 2,
        }
    }
}
