pub enum Size { Small, Large }

pub struct Pizza { pub size: Size, pub vegan: bool }

pub fn oven(order: Option<Pizza>) -> u32 {
    match order {
        None => 0,
        Some(Pizza { size: Size::Small, .. }) => 1,
        Some(Pizza { size: Size::Large, vegan: true }) => 2,
    }
}
