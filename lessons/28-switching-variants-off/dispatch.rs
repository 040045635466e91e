pub trait Play { fn volume(&self) -> u8; }

pub struct Speaker(pub u8);
impl Play for Speaker {
    fn volume(&self) -> u8 { self.0 }
}

pub enum Void {}
impl Play for Void {
    fn volume(&self) -> u8 { match *self {} }
}

pub enum Output<R> { Wired(Speaker), Radio(R) }
impl<R: Play> Play for Output<R> {
    fn volume(&self) -> u8 {
        match self {
            Output::Wired(speaker) => speaker.volume(),
            Output::Radio(radio) => radio.volume(),
        }
    }
}
