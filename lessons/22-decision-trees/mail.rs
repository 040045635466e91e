pub enum Mail {
    Letter { urgent: bool },
    Parcel,
    Advert,
}

pub fn sort(mail: &Mail) -> &'static str {
    match mail {
        Mail::Letter { urgent: true } => "read now",
        Mail::Parcel => "unpack",
        Mail::Letter { .. } => "read later",
        Mail::Advert => "recycle",
    }
}
