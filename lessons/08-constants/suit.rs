pub enum Suit {
    Hearts,
    Spades,
}

pub fn colour(suit: Suit) -> &'static str {
    match suit {
        Suit::Spades => "black",
        Hearts => "red",
    }
}
