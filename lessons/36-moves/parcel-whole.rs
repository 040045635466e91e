pub struct Parcel {
    label: String,
    weight: u32,
    notes: Vec<String>,
}

pub fn sort(parcel: Parcel) -> Parcel {
    let Parcel { label, weight, .. } = parcel;
    println!("{label}: {weight} g");
    parcel
}
