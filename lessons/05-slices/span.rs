pub fn ends(list: &[u32]) -> u32 {
    match list {
        _ => todo!(),
    }
}
