pub enum Size { Small, Large }
pub struct Order { pub size: Option<Size>, pub hot: bool }

pub fn price(order: Order) -> u8 {
    match order {
        Order { size: Some(Size::Large), hot: true } => 5,
        Order { size: Some(Size::Large), .. } => 4,
        _ => 3,
    }
}
