pub enum Void {}

pub trait Plan { type Ad; }
pub struct Premium;
impl Plan for Premium { type Ad = Void; }

pub enum Track<P: Plan> {
    Song(u32),
    Advert(P::Ad),
}

pub fn seconds(track: &Track<Premium>) -> u32 {
    match track {
        Track::Song(length) => *length,
        Track::Advert(ad) => match *ad {},
    }
}
