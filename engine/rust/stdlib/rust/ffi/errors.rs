use crate::error::Error;
use crate::ffi::CString;
use crate::fmt::Display;
use crate::str::Utf8Error;
use crate::vec::Vec;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromBytesUntilNulError(());
impl Display for FromBytesUntilNulError {}
impl Error for FromBytesUntilNulError {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromVecWithNulError { _private: () }

impl FromVecWithNulError {
    pub fn as_bytes(&self) -> &[u8];
    pub fn into_bytes(self) -> Vec<u8>;
}

impl Display for FromVecWithNulError {}
impl Error for FromVecWithNulError {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntoStringError { _private: () }

impl IntoStringError {
    pub fn into_cstring(self) -> CString;
    pub fn utf8_error(&self) -> Utf8Error;
}

impl Display for IntoStringError {}
impl Error for IntoStringError {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NulError(());

impl NulError {
    pub fn nul_position(&self) -> usize;
    pub fn into_vec(self) -> Vec<u8>;
}

impl Display for NulError {}
impl Error for NulError {}
