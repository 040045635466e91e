use std::convert::Infallible;

pub enum Step<E> { Done(u8), Again, Failed(E) }

pub fn widen(step: Step<Infallible>) -> Step<bool> {
    match step {
        _ => todo!(),
    }
}
