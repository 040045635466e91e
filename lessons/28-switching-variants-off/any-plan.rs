pub enum Void {}

pub trait Plan { type Ad; type Show; }
pub struct Kids;
impl Plan for Kids { type Ad = Void; type Show = Void; }

pub enum Track<P: Plan> {
    Song(u32),
    Advert(P::Ad),
    Podcast(P::Show),
}

pub fn seconds<P>(track: Track<P>) -> u32
where
    P: Plan<Show = Void>,
{
    match track {
        Track::Song(length) => length,
    }
}
