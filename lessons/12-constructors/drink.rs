pub enum Milk { Dairy, Oat }

pub enum Drink { Water, Coffee(Option<Milk>) }

pub fn price(drink: Drink) -> u32 {
    match drink {
        Drink::Water => 0,
        Drink::Coffee(None) => 250,
        Drink::Coffee(Some(Milk::Dairy)) => 300,
    }
}
