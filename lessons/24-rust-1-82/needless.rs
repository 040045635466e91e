use std::convert::Infallible;

pub fn exit_code(error: Infallible) -> i32 {
    match error {
        _ => 1,
    }
}
