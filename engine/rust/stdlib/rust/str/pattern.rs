use crate::marker::Sized;
use crate::ops::FnMut;

#[unstable]
pub trait Pattern: Sized {}
impl<F: FnMut(char) -> bool> Pattern for F {}
