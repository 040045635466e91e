use std::convert::Infallible;

pub enum Step<E> { Done(u8), Again, Failed(E) }

pub fn poll(step: Step<Infallible>) -> Option<u8> {
    match step {
        Step::Done(n) => Some(n),
        Step::Again => None,
    }
}
