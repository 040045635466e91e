use crate::error::Error;
use crate::fmt::Display;
use crate::option::Option;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseBoolError;
impl Display for ParseBoolError {}
impl Error for ParseBoolError {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Utf8Error { _private: () }

impl Utf8Error {
    pub fn valid_up_to(&self) -> usize;
    pub fn error_len(&self) -> Option<usize>;
}

impl Display for Utf8Error {}
impl Error for Utf8Error {}
