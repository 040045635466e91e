use crate::borrow::{Borrow, Cow, ToOwned};
use crate::boxed::Box;
use crate::cmp::{PartialEq, PartialOrd};
use crate::collections::TryReserveError;
use crate::convert::{AsRef, From, Infallible};
use crate::default::Default;
use crate::ffi::os_str::Display;
use crate::fmt::Write;
use crate::iter::{Extend, FromIterator};
use crate::marker::Sized;
use crate::ops::{Deref, DerefMut, Index, IndexMut, RangeFull};
use crate::option::Option;
use crate::os::unix::ffi::{OsStrExt, OsStringExt};
use crate::path::{Path, PathBuf};
use crate::result::Result;
use crate::str::FromStr;
use crate::string::String;
use crate::vec::Vec;

#[derive(Clone, Debug, Default, Eq, PartialOrd, Ord, Hash)]
pub struct OsString { _private: () }

impl OsString {
    pub fn new() -> OsString;
    pub unsafe fn from_encoded_bytes_unchecked(bytes: Vec<u8>) -> Self;
    pub fn as_os_str(&self) -> &OsStr;
    pub fn into_encoded_bytes(self) -> Vec<u8>;
    pub fn into_string(self) -> Result<String, OsString>;
    pub fn push<T: AsRef<OsStr>>(&mut self, s: T);
    pub fn with_capacity(capacity: usize) -> OsString;
    pub fn clear(&mut self);
    pub fn capacity(&self) -> usize;
    pub fn reserve(&mut self, additional: usize);
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn reserve_exact(&mut self, additional: usize);
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
    pub fn into_boxed_os_str(self) -> Box<OsStr>;
    pub fn leak<'a>(self) -> &'a mut OsStr;
}

impl AsRef<OsStr> for OsString {}
impl AsRef<Path> for OsString {}
impl Borrow<OsStr> for OsString {}
impl Deref for OsString { type Target = OsStr; }
impl DerefMut for OsString {}
impl<'a> Extend<Cow<'a, OsStr>> for OsString {}
impl<'a> Extend<&'a OsStr> for OsString {}
impl Extend<OsString> for OsString {}
impl<'a> From<Cow<'a, OsStr>> for OsString {}
impl From<Box<OsStr>> for OsString {}
impl From<PathBuf> for OsString {}
impl From<String> for OsString {}
impl<T: ?Sized + AsRef<OsStr>> From<&T> for OsString {}
impl<'a> FromIterator<Cow<'a, OsStr>> for OsString {}
impl<'a> FromIterator<&'a OsStr> for OsString {}
impl FromIterator<OsString> for OsString {}
impl FromStr for OsString { type Err = Infallible; }
impl Index<RangeFull> for OsString { type Output = OsStr; }
impl IndexMut<RangeFull> for OsString {}
impl OsStringExt for OsString {}
impl PartialEq<Cow<'_, OsStr>> for OsString {}
impl PartialEq<Cow<'_, Path>> for OsString {}
impl PartialEq for OsString {}
impl PartialEq<&str> for OsString {}
impl PartialEq<&OsStr> for OsString {}
impl PartialEq<&Path> for OsString {}
impl PartialEq<str> for OsString {}
impl PartialEq<OsStr> for OsString {}
impl PartialEq<Path> for OsString {}
impl PartialEq<PathBuf> for OsString {}
impl PartialOrd<Cow<'_, OsStr>> for OsString {}
impl PartialOrd<Cow<'_, Path>> for OsString {}
impl PartialOrd<&OsStr> for OsString {}
impl PartialOrd<&Path> for OsString {}
impl PartialOrd<str> for OsString {}
impl PartialOrd<OsStr> for OsString {}
impl PartialOrd<Path> for OsString {}
impl PartialOrd<PathBuf> for OsString {}
impl Write for OsString {}

#[derive(Debug, Eq, PartialOrd, Ord, Hash)]
pub struct OsStr { _private: () }

impl OsStr {
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &OsStr;
    pub unsafe fn from_encoded_bytes_unchecked(bytes: &[u8]) -> &Self;
    pub fn to_str(&self) -> Option<&str>;
    pub fn to_string_lossy(&self) -> Cow<'_, str>;
    pub fn to_os_string(&self) -> OsString;
    pub fn is_empty(&self) -> bool;
    pub fn len(&self) -> usize;
    pub fn into_os_string(self: Box<Self>) -> OsString;
    pub fn as_encoded_bytes(&self) -> &[u8];
    pub fn make_ascii_lowercase(&mut self);
    pub fn make_ascii_uppercase(&mut self);
    pub fn to_ascii_lowercase(&self) -> OsString;
    pub fn to_ascii_uppercase(&self) -> OsString;
    pub fn is_ascii(&self) -> bool;
    pub fn eq_ignore_ascii_case<S: AsRef<OsStr>>(&self, other: S) -> bool;
    pub fn display(&self) -> Display<'_>;
}

impl AsRef<OsStr> for OsStr {}
impl AsRef<Path> for OsStr {}
impl Default for &OsStr {}
impl OsStrExt for OsStr {}
impl PartialEq<Cow<'_, OsStr>> for &OsStr {}
impl PartialEq<Cow<'_, OsStr>> for OsStr {}
impl PartialEq<Cow<'_, Path>> for &OsStr {}
impl PartialEq<Cow<'_, Path>> for OsStr {}
impl PartialEq for OsStr {}
impl PartialEq<&Path> for OsStr {}
impl PartialEq<str> for OsStr {}
impl PartialEq<OsString> for &OsStr {}
impl PartialEq<OsString> for OsStr {}
impl PartialEq<Path> for &OsStr {}
impl PartialEq<Path> for OsStr {}
impl PartialEq<PathBuf> for &OsStr {}
impl PartialEq<PathBuf> for OsStr {}
impl PartialOrd<Cow<'_, OsStr>> for &OsStr {}
impl PartialOrd<Cow<'_, OsStr>> for OsStr {}
impl PartialOrd<Cow<'_, Path>> for &OsStr {}
impl PartialOrd<Cow<'_, Path>> for OsStr {}
impl PartialOrd<&Path> for OsStr {}
impl PartialOrd<str> for OsStr {}
impl PartialOrd<OsString> for &OsStr {}
impl PartialOrd<OsString> for OsStr {}
impl PartialOrd<Path> for &OsStr {}
impl PartialOrd<Path> for OsStr {}
impl PartialOrd<PathBuf> for &OsStr {}
impl PartialOrd<PathBuf> for OsStr {}
impl ToOwned for OsStr { type Owned = OsString; }
