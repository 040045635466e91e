// Among many impls whose headers fit, the bounds decide, wherever the one that holds stands.
pub trait Make<T> {
    fn make(self) -> T;
}
pub trait Unmet {}

macro_rules! makes {
    ($name:ident: $([$($bound:path)?] $made:ty),*) => {
        pub struct $name<T>(pub T);
        $(impl<T $(: $bound)?> Make<$made> for $name<T> { fn make(self) -> $made { todo!() } })*
    };
}
makes!(Last: [Unmet] u8, [Unmet] u16, [Unmet] u32, [Unmet] u64, [] Option<bool>);
makes!(First: [] Option<bool>, [Unmet] u8, [Unmet] u16, [Unmet] u32, [Unmet] u64);
makes!(Both: [] u8, [Unmet] u16, [Unmet] u32, [Unmet] u64, [] Option<bool>);
makes!(All: [] u8, [] u16, [] u32, [] u64, [] Option<bool>);

pub fn last(x: Last<()>) {
    match x.make() {}
}

pub fn first(x: First<()>) {
    match x.make() {}
}

pub fn both(x: Both<()>) -> Option<bool> {
    let made = x.make();
    match made {
        Some(true) => {}
    }
    made
}

pub fn all(x: All<()>) -> u64 {
    let made = x.make();
    match made {
        0 => {}
    }
    made
}
