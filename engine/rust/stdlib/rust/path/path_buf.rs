use crate::borrow::{Borrow, Cow};
use crate::boxed::Box;
use crate::cmp::{PartialEq, PartialOrd};
use crate::collections::TryReserveError;
use crate::convert::{AsRef, From, Infallible};
use crate::ffi::{OsStr, OsString};
use crate::iter::{Extend, FromIterator, IntoIterator};
use crate::marker::Sized;
use crate::ops::{Deref, DerefMut};
use crate::path::{Iter, Path};
use crate::result::Result;
use crate::str::FromStr;
use crate::string::String;

#[derive(Clone, Debug, Default, Eq, PartialOrd, Ord, Hash)]
pub struct PathBuf { _private: () }

impl PathBuf {
    pub fn new() -> PathBuf;
    pub fn with_capacity(capacity: usize) -> PathBuf;
    pub fn as_path(&self) -> &Path;
    pub fn leak<'a>(self) -> &'a mut Path;
    pub fn push<P: AsRef<Path>>(&mut self, path: P);
    pub fn pop(&mut self) -> bool;
    pub fn set_file_name<S: AsRef<OsStr>>(&mut self, file_name: S);
    pub fn set_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool;
    pub fn add_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool;
    pub fn as_mut_os_string(&mut self) -> &mut OsString;
    pub fn into_os_string(self) -> OsString;
    pub fn into_boxed_path(self) -> Box<Path>;
    pub fn capacity(&self) -> usize;
    pub fn clear(&mut self);
    pub fn reserve(&mut self, additional: usize);
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn reserve_exact(&mut self, additional: usize);
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
}

impl AsRef<OsStr> for PathBuf {}
impl AsRef<Path> for PathBuf {}
impl Borrow<Path> for PathBuf {}
impl Deref for PathBuf { type Target = Path; }
impl DerefMut for PathBuf {}
impl<P: AsRef<Path>> Extend<P> for PathBuf {}
impl<'a> From<Cow<'a, Path>> for PathBuf {}
impl From<Box<Path>> for PathBuf {}
impl From<OsString> for PathBuf {}
impl From<String> for PathBuf {}
impl<T: ?Sized + AsRef<OsStr>> From<&T> for PathBuf {}
impl<P: AsRef<Path>> FromIterator<P> for PathBuf {}
impl FromStr for PathBuf { type Err = Infallible; }
impl<'a> IntoIterator for &'a PathBuf { type Item = &'a OsStr; type IntoIter = Iter<'a>; }
impl PartialEq<Cow<'_, OsStr>> for PathBuf {}
impl PartialEq<Cow<'_, Path>> for PathBuf {}
impl PartialEq for PathBuf {}
impl PartialEq<&OsStr> for PathBuf {}
impl PartialEq<&Path> for PathBuf {}
impl PartialEq<str> for PathBuf {}
impl PartialEq<OsStr> for PathBuf {}
impl PartialEq<OsString> for PathBuf {}
impl PartialEq<Path> for PathBuf {}
impl PartialEq<String> for PathBuf {}
impl PartialOrd<Cow<'_, OsStr>> for PathBuf {}
impl PartialOrd<Cow<'_, Path>> for PathBuf {}
impl PartialOrd<&OsStr> for PathBuf {}
impl PartialOrd<&Path> for PathBuf {}
impl PartialOrd<OsStr> for PathBuf {}
impl PartialOrd<OsString> for PathBuf {}
impl PartialOrd<Path> for PathBuf {}
