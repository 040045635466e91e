use crate::cmp::PartialEq;
use crate::error::Error;
use crate::fmt::Display;
use crate::marker::Sized;
use crate::num::{NonZero, ZeroablePrimitive};
use crate::process::Termination;
use crate::result::Result;

#[derive(Clone, Copy, Debug, Eq, PartialOrd, Ord, Hash)]
pub enum Infallible {}
impl Display for Infallible {}
impl Error for Infallible {}
impl PartialEq for Infallible {}
impl Termination for Infallible {}

pub trait AsMut<T: ?Sized> {
    fn as_mut(&mut self) -> &mut T;
}

pub trait AsRef<T: ?Sized> {
    fn as_ref(&self) -> &T;
}

pub trait From<T>: Sized {
    fn from(value: T) -> Self;
}
impl<T: ZeroablePrimitive> From<NonZero<T>> for T {}
impl<T> From<T> for T {}

pub trait Into<T>: Sized {
    fn into(self) -> T;
}
impl<T, U: From<T>> Into<U> for T {}

pub trait TryFrom<T>: Sized {
    type Error;
    fn try_from(value: T) -> Result<Self, Self::Error>;
}
impl<T, U: Into<T>> TryFrom<U> for T { type Error = Infallible; }

pub trait TryInto<T>: Sized {
    type Error;
    fn try_into(self) -> Result<T, Self::Error>;
}
impl<T, U: TryFrom<T>> TryInto<U> for T { type Error = <U as TryFrom<T>>::Error; }

pub fn identity<T>(x: T) -> T;
