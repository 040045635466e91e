use std::convert::Infallible;

pub enum Step<E> { Done(u8), Again, Failed(E) }

pub fn join(
    a: Step<Infallible>,
    b: Step<bool>,
) -> Step<bool> {
    match (a, b) {
        _ => todo!(),
    }
}
