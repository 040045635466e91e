pub fn ship(
    built: bool,
    tested: bool,
    signed: bool,
) -> u8 {
    match (built, tested, signed) {
        (true, true, _) => 1,
        (false, _, true) => 2,
        _ => 0,
    }
}
