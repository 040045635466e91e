pub enum Shape { Dot, Square(u32) }

pub fn side(shape: Box<Shape>) -> u32 {
    match shape {
        Shape::Dot => 0,
        Shape::Square(side) => side,
    }
}
