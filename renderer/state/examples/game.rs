enum Hand { Rock, Paper, Scissors }
use Hand::*;

fn score(me: Hand, you: Hand) -> i8 {
    match (me, you) {
        (Rock, Scissors)
        | (Paper, Rock)
        | (Scissors, Paper) => 1,
        (Rock, Rock)
        | (Paper, Paper) => 0,
        (Rock, Paper | Rock)
        | (Paper, Scissors)
        | (Scissors, Rock) => -1,
    }
}
