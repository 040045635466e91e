macro_rules! notes {
    ($name:ident: $($kind:ident),*) => {
        pub enum $name { $($kind(String)),* }

        impl $name {
            pub fn text(&self) -> &str {
                match *self {
                    $(Self::$kind(ref text) => text,)*
                }
            }
        }
    };
}

notes!(Request: Allergy);
notes!(Complaint:);
