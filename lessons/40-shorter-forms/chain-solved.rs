//@ edition: 2024

pub fn area(wide: Option<u8>, tall: Option<bool>) -> u8 {
    match (wide, tall) {
        (Some(w @ 10..), Some(true)) => w,
        _ => 0,
    }
}
