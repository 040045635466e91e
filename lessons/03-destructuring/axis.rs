pub struct Point { pub x: i8, pub y: i8 }

pub fn on_axis(point: Point) -> i8 {
    match point {
        _ => todo!(),
    }
}
