#![feature(never_patterns)]
#![allow(incomplete_features)]

pub enum Void {}

pub enum Event {
    Key(char),
    Touch(Void),
    Pen { pressure: u8, tilt: Void },
}

pub fn typed(event: &Event) -> char {
    match event {
        Event::Key(letter) => *letter,
        Event::Touch(!),
        Event::Pen { tilt: !, .. },
    }
}
