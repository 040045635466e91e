pub enum Toss { Heads, Tails }

pub fn points(toss: Result<Toss, bool>) -> u8 {
    match toss {
        Ok(Toss::Heads) => 2,
        Ok(Toss::Tails) => 1,
        Err(true) => 0,
        Err(false) => 9,
    }
}
