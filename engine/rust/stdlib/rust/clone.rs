use crate::marker::Sized;

pub trait Clone: Sized {
    fn clone(&self) -> Self;
    #[provided] fn clone_from(&mut self, source: &Self);
}
