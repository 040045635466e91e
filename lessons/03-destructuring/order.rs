pub enum Size { Small, Large }
pub struct Order { pub size: Option<Size>, pub hot: bool }

pub fn price(order: Order) -> u8 {
    if let Some(size) = order.size {
        if let Size::Large = size {
            return if order.hot { 5 } else { 4 };
        }
    }
    3
}
