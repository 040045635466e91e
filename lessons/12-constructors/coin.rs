pub enum Toss { Heads, Tails }

pub fn points(toss: Result<Toss, bool>) -> u8 {
    match toss {
        _ => todo!(),
    }
}
