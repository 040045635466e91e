#![feature(never_patterns)]
#![allow(incomplete_features)]

pub enum Void {}

pub fn light(state: &(bool, Option<Void>)) -> &str {
    match *state {
        (true, None) => "green",
        (false, None) => "off",
        (false, Some(!)),
    }
}
