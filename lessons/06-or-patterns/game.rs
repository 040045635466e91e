pub enum Hand { Rock, Paper, Scissors }
use Hand::{Paper, Rock, Scissors};

pub fn play(me: Hand, you: Hand) -> &'static str {
    match (me, you) {
        (Rock, Scissors) | (Paper, Rock) => "win",
        (Scissors, Rock) | (Rock, Paper) => "lose",
        (Rock, Rock) | (Paper, Paper) => "draw",
        (Scissors, Scissors) => "draw",
    }
}
