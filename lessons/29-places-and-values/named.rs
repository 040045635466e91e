pub enum Mail {
    Letter(String),
    Parcel { grams: u32 },
}

pub fn postage(mail: &Mail) -> u32 {
    match *mail {
        Mail::Letter(_text) => 1,
        Mail::Parcel { grams: 0..=500 } => 4,
        Mail::Parcel { .. } => 9,
    }
}
