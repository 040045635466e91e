//@ edition: 2024

pub fn area(wide: Option<u8>, tall: Option<bool>) -> u8 {
    if let Some(w) = wide
        && w > 9
        && let Some(true) = tall
    {
        w
    } else {
        0
    }
}
