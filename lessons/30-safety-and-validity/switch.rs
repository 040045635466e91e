pub unsafe fn label(byte: u8) -> &'static str {
    let on: bool = unsafe { std::mem::transmute(byte) };
    match on {
        true => "on",
        false => "off",
    }
}
