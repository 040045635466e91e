pub enum Drink { Tea, Cocoa }
pub enum Dessert {}

pub enum Order {
    Drink(Drink),
    Dessert(Dessert),
}

pub fn minutes(order: &Order) -> u32 {
    match order {
        Order::Drink(Drink::Tea) => 4,
        Order::Drink(Drink::Cocoa) => 2,
    }
}
