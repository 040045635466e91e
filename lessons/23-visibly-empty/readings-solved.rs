pub enum Void {}

pub enum Reading {
    Celsius(i32),
    Fault { code: u8, cause: Void },
    Batch(Vec<Void>),
    Either(Result<Void, Void>),
    Nothing([Void; 0]),
}

pub fn degrees(reading: Reading) -> i32 {
    match reading {
        Reading::Celsius(degrees) => degrees,
        Reading::Batch(_) => 0,
        Reading::Nothing(_) => 0,
    }
}
