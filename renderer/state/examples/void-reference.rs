enum Void {}

fn by_reference(a: &Void) -> u8 {
    match a {}
}

fn by_value(a: Void) -> u8 {
    match a {}
}
