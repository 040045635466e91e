pub enum Toss { Heads, Tails }
use Toss::{Heads, Tails};

pub fn score(tosses: &[Toss]) -> u32 {
    match tosses {
        [] => 0,
        [Heads, ..] => 1,
        [.., Heads] => 2,
        [Tails] => 3,
        [Tails, Tails] => 4,
    }
}
