pub enum Pass { Staff, Guest }

pub fn gate(pass: Option<Pass>, night: bool) -> &'static str {
    match (pass, night) {
        (Some(Pass::Staff), _) => "open",
        (Some(Pass::Guest), false) => "sign in",
        (None, true) => "alarm",
        (_, false) => "ring the bell",
    }
}
