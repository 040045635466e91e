macro_rules! menu {
    ($name:ident: $($item:ident = $price:expr),*) => {
        pub enum $name { $($item),* }

        impl $name {
            pub fn price(&self) -> u32 {
                match self {
                    $(Self::$item => $price,)*
                }
            }
        }
    };
}

menu!(Drink: Tea = 3, Cocoa = 4);
menu!(Dessert:);
