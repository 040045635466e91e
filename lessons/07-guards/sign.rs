pub fn sign(n: i8) -> i8 {
    match n {
        _ => todo!(),
    }
}
