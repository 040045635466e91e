pub unsafe fn read(
    p: *const Option<std::num::NonZeroU8>,
) -> u8 {
    unsafe {
        match *p {
            Some(_) => 1,
            None => 0,
        }
    }
}
