pub fn grade(score: u8) -> char {
    match score {
        _ => todo!(),
    }
}
