pub fn gate(badge: Option<bool>, night: bool) -> u8 {
    if let Some(staff) = badge {
        if staff { 1 } else if night { 2 } else { 3 }
    } else if night { 2 } else { 4 }
}
