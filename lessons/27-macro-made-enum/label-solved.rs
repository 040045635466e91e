pub enum Drink { Tea, Cocoa }
pub enum Dessert {}

pub fn price(item: Result<&Drink, &Dessert>) -> u8 {
    match item {
        Ok(Drink::Tea) => 2,
        Ok(Drink::Cocoa) => 3,
        Err(dessert) => match *dessert {},
    }
}
