use crate::boxed::Box;
use crate::collections::TryReserveError;
use crate::convert::{From, Into};
use crate::ffi::NulError;
use crate::fmt::Display;
use crate::fs::TryLockError;
use crate::io::{ErrorKind, IntoInnerError};
use crate::marker::{Send, Sync};
use crate::option::Option;
use crate::result::Result;

#[derive(Debug)]
pub struct Error { _private: () }

impl Error {
    pub fn new<E: Into<Box<dyn crate::error::Error + Send + Sync>>>(kind: ErrorKind, error: E) -> Error;
    pub fn other<E: Into<Box<dyn crate::error::Error + Send + Sync>>>(error: E) -> Error;
    pub fn last_os_error() -> Error;
    pub fn from_raw_os_error(code: i32) -> Error;
    pub fn raw_os_error(&self) -> Option<i32>;
    pub fn get_ref(&self) -> Option<&(dyn crate::error::Error + Send + Sync + 'static)>;
    pub fn get_mut(&mut self) -> Option<&mut (dyn crate::error::Error + Send + Sync + 'static)>;
    pub fn into_inner(self) -> Option<Box<dyn crate::error::Error + Send + Sync>>;
    pub fn downcast<E: crate::error::Error + Send + Sync + 'static>(self) -> Result<E, Self>;
    pub fn kind(&self) -> ErrorKind;
}

impl Display for Error {}
impl crate::error::Error for Error {}
impl From<TryReserveError> for Error {}
impl From<TryLockError> for Error {}
impl From<ErrorKind> for Error {}
impl From<NulError> for Error {}
impl<W> From<IntoInnerError<W>> for Error {}
