macro_rules! errors {
    ($($name:ident),*) => {
        enum Error { $($name),* }
    };
}

errors!();

fn code(error: &Error) -> u8 {
    match error {}
}
