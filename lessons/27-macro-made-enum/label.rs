pub enum Drink { Tea, Cocoa }
pub enum Dessert {}

pub fn price(item: Result<&Drink, &Dessert>) -> u8 {
    match item {
        _ => todo!(),
    }
}
