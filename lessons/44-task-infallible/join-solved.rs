use std::convert::Infallible;

pub enum Step<E> { Done(u8), Again, Failed(E) }

pub fn join(
    a: Step<Infallible>,
    b: Step<bool>,
) -> Step<bool> {
    match (a, b) {
        (_, Step::Failed(e)) => Step::Failed(e),
        (Step::Done(_), Step::Done(n)) => Step::Done(n),
        (Step::Again, _) | (_, Step::Again) => Step::Again,
    }
}
