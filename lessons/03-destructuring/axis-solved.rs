pub struct Point { pub x: i8, pub y: i8 }

pub fn on_axis(point: Point) -> i8 {
    match point {
        Point { x, y: 0 } => x,
        Point { x: 0, y } => y,
        _ => 0,
    }
}
