pub struct Parcel {
    pub label: String,
    pub gift: String,
}

pub fn open(parcel: Parcel) -> String {
    let Parcel { label, gift: _ } = parcel;
    label + &parcel.gift
}
