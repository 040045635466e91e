pub enum Seat { Aisle, Middle, Window }

pub fn price(seat: Seat) -> u32 {
    match seat {
        Seat::Middle => 80,
        Seat::Aisle => 95,
        _ => 110,
    }
}
