pub enum Fare { Child, Adult, Senior }

pub fn price(fare: Option<Fare>) -> u8 {
    match fare {
        None => 0,
        Some(Fare::Adult) => 9,
    }
}
