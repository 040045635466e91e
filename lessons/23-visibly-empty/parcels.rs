pub enum Void {}

pub enum Parcel {
    Letter(u32),
    Pair(u32, Void),
    Gift(Option<Void>),
    Dozen([Void; 12]),
}

pub fn grams(parcel: Parcel) -> u32 {
    match parcel {
        Parcel::Letter(weight) => weight,
    }
}
