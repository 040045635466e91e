pub enum Cup { Tea, Coffee, Cocoa }

pub fn serve(cup: Cup, iced: bool) -> &'static str {
    match (cup, iced) {
        (Cup::Tea, true) => "tall glass",
        (Cup::Coffee, _) => "paper cup",
    }
}
