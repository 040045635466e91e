struct Parcel { label: String, weight: u32, notes: Vec<String> }

fn keep(parcel: Parcel) {}

fn weigh(parcel: Parcel) -> u32 {
    let Parcel { label, weight, .. } = parcel;
    keep(parcel);
    weight
}
