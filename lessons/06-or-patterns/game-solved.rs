pub enum Hand { Rock, Paper, Scissors }
use Hand::{Paper, Rock, Scissors};

pub fn play(me: Hand, you: Hand) -> &'static str {
    match (me, you) {
        (Rock, Scissors) | (Paper, Rock)
        | (Scissors, Paper) => "win",
        (Scissors, Rock) | (Rock, Paper)
        | (Paper, Scissors) => "lose",
        (Rock, Rock) | (Paper, Paper) => "draw",
        (Scissors, Scissors) => "draw",
    }
}
