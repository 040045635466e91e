use crate::convert::{From, Infallible};
use crate::error::Error;
use crate::fmt::Display;
use crate::num::IntErrorKind;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseFloatError { _private: () }
impl Display for ParseFloatError {}
impl Error for ParseFloatError {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseIntError { _private: () }

impl ParseIntError {
    pub fn kind(&self) -> &IntErrorKind;
}

impl Display for ParseIntError {}
impl Error for ParseIntError {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryFromIntError(());
impl Display for TryFromIntError {}
impl Error for TryFromIntError {}
impl From<Infallible> for TryFromIntError {}
