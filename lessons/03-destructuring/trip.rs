pub struct Stop {
    pub city: String,
    pub time: (u8, u8),
}

pub fn arrival(trip: (Stop, f32, Stop)) -> u8 {
    let (.., Stop { time: when, .. }) = trip;
    when.0
}
