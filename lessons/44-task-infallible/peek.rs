use std::convert::Infallible;

pub enum Step<E> { Done(u8), Again, Failed(E) }

pub fn is_done(step: &Step<Infallible>) -> bool {
    match step {
        Step::Done(_) => true,
        Step::Again => false,
    }
}
