use crate::borrow::{Borrow, Cow, ToOwned};
use crate::boxed::Box;
use crate::cmp::PartialEq;
use crate::convert::{AsRef, From, Into};
use crate::default::Default;
use crate::ffi::{FromBytesUntilNulError, FromBytesWithNulError, FromVecWithNulError, IntoStringError, NulError};
use crate::num::NonZero;
use crate::ops::{Deref, Index, RangeFrom, RangeFull};
use crate::result::Result;
use crate::str::{FromStr, Utf8Error};
use crate::string::String;
use crate::vec::Vec;

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CStr { _private: () }

impl CStr {
    pub unsafe fn from_ptr<'a>(ptr: *const i8) -> &'a CStr;
    pub fn from_bytes_until_nul(bytes: &[u8]) -> Result<&CStr, FromBytesUntilNulError>;
    pub fn from_bytes_with_nul(bytes: &[u8]) -> Result<&CStr, FromBytesWithNulError>;
    pub unsafe fn from_bytes_with_nul_unchecked(bytes: &[u8]) -> &CStr;
    pub fn as_ptr(&self) -> *const i8;
    pub fn count_bytes(&self) -> usize;
    pub fn is_empty(&self) -> bool;
    pub fn to_bytes(&self) -> &[u8];
    pub fn to_bytes_with_nul(&self) -> &[u8];
    pub fn to_str(&self) -> Result<&str, Utf8Error>;
    pub fn to_string_lossy(&self) -> Cow<'_, str>;
    pub fn into_c_string(self: Box<CStr>) -> CString;
}

impl AsRef<CStr> for CStr {}
impl Default for &CStr {}
impl Index<RangeFrom<usize>> for CStr { type Output = CStr; }
impl PartialEq<Cow<'_, CStr>> for CStr {}
impl PartialEq<&CStr> for CStr {}
impl PartialEq<CString> for CStr {}
impl ToOwned for CStr { type Owned = CString; }

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CString { _private: () }

impl CString {
    pub fn new<T: Into<Vec<u8>>>(t: T) -> Result<CString, NulError>;
    pub unsafe fn from_vec_unchecked(v: Vec<u8>) -> CString;
    pub unsafe fn from_raw(ptr: *mut i8) -> CString;
    pub fn into_raw(self) -> *mut i8;
    pub fn into_string(self) -> Result<String, IntoStringError>;
    pub fn into_bytes(self) -> Vec<u8>;
    pub fn into_bytes_with_nul(self) -> Vec<u8>;
    pub fn as_bytes(&self) -> &[u8];
    pub fn as_bytes_with_nul(&self) -> &[u8];
    pub fn as_c_str(&self) -> &CStr;
    pub fn into_boxed_c_str(self) -> Box<CStr>;
    pub unsafe fn from_vec_with_nul_unchecked(v: Vec<u8>) -> CString;
    pub fn from_vec_with_nul(v: Vec<u8>) -> Result<CString, FromVecWithNulError>;
}

impl AsRef<CStr> for CString {}
impl Borrow<CStr> for CString {}
impl Deref for CString { type Target = CStr; }
impl<'a> From<Cow<'a, CStr>> for CString {}
impl From<Box<CStr>> for CString {}
impl From<&CStr> for CString {}
impl From<Vec<NonZero<u8>>> for CString {}
impl FromStr for CString { type Err = NulError; }
impl Index<RangeFull> for CString { type Output = CStr; }
impl PartialEq<Cow<'_, CStr>> for CString {}
impl PartialEq<&CStr> for CString {}
impl PartialEq<CStr> for CString {}
