mod errors;
mod iterators;
mod path_buf;

pub use self::errors::StripPrefixError;
pub use self::iterators::{Ancestors, Components, Iter};
pub use self::path_buf::PathBuf;

use crate::borrow::{Cow, ToOwned};
use crate::boxed::Box;
use crate::cmp::{PartialEq, PartialOrd};
use crate::convert::AsRef;
use crate::ffi::{OsStr, OsString};
use crate::fs::{Metadata, ReadDir};
use crate::iter::IntoIterator;
use crate::marker::Sized;
use crate::option::Option;
use crate::result::Result;
use crate::string::String;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Component<'a> {
    Prefix(PrefixComponent<'a>),
    RootDir,
    CurDir,
    ParentDir,
    Normal(&'a OsStr),
}

impl<'a> Component<'a> {
    pub fn as_os_str(self) -> &'a OsStr;
}

impl AsRef<OsStr> for Component<'_> {}
impl AsRef<Path> for Component<'_> {}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Prefix<'a> {
    Verbatim(&'a OsStr),
    VerbatimUNC(&'a OsStr, &'a OsStr),
    VerbatimDisk(u8),
    DeviceNS(&'a OsStr),
    UNC(&'a OsStr, &'a OsStr),
    Disk(u8),
}

impl<'a> Prefix<'a> {
    pub fn is_verbatim(&self) -> bool;
}

#[derive(Debug, Eq, PartialOrd, Ord, Hash)]
pub struct Path { _private: () }

impl Path {
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &Path;
    pub fn as_os_str(&self) -> &OsStr;
    pub fn as_mut_os_str(&mut self) -> &mut OsStr;
    pub fn to_str(&self) -> Option<&str>;
    pub fn to_string_lossy(&self) -> Cow<'_, str>;
    pub fn to_path_buf(&self) -> PathBuf;
    pub fn is_absolute(&self) -> bool;
    pub fn is_relative(&self) -> bool;
    pub fn has_root(&self) -> bool;
    pub fn parent(&self) -> Option<&Path>;
    pub fn ancestors(&self) -> Ancestors<'_>;
    pub fn file_name(&self) -> Option<&OsStr>;
    pub fn strip_prefix<P: AsRef<Path>>(&self, base: P) -> Result<&Path, StripPrefixError>;
    pub fn starts_with<P: AsRef<Path>>(&self, base: P) -> bool;
    pub fn ends_with<P: AsRef<Path>>(&self, child: P) -> bool;
    pub fn file_stem(&self) -> Option<&OsStr>;
    pub fn file_prefix(&self) -> Option<&OsStr>;
    pub fn extension(&self) -> Option<&OsStr>;
    pub fn join<P: AsRef<Path>>(&self, path: P) -> PathBuf;
    pub fn with_file_name<S: AsRef<OsStr>>(&self, file_name: S) -> PathBuf;
    pub fn with_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf;
    pub fn with_added_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf;
    pub fn components(&self) -> Components<'_>;
    pub fn iter(&self) -> Iter<'_>;
    pub fn display(&self) -> Display<'_>;
    pub fn metadata(&self) -> crate::io::Result<Metadata>;
    pub fn symlink_metadata(&self) -> crate::io::Result<Metadata>;
    pub fn canonicalize(&self) -> crate::io::Result<PathBuf>;
    pub fn read_link(&self) -> crate::io::Result<PathBuf>;
    pub fn read_dir(&self) -> crate::io::Result<ReadDir>;
    pub fn exists(&self) -> bool;
    pub fn try_exists(&self) -> crate::io::Result<bool>;
    pub fn is_file(&self) -> bool;
    pub fn is_dir(&self) -> bool;
    pub fn is_symlink(&self) -> bool;
    pub fn into_path_buf(self: Box<Self>) -> PathBuf;
}

impl AsRef<OsStr> for Path {}
impl AsRef<Path> for Path {}
impl<'a> IntoIterator for &'a Path { type Item = &'a OsStr; type IntoIter = Iter<'a>; }
impl PartialEq<Cow<'_, OsStr>> for &Path {}
impl PartialEq<Cow<'_, OsStr>> for Path {}
impl PartialEq<Cow<'_, Path>> for &Path {}
impl PartialEq<Cow<'_, Path>> for Path {}
impl PartialEq for Path {}
impl PartialEq<&OsStr> for Path {}
impl PartialEq<str> for Path {}
impl PartialEq<OsStr> for &Path {}
impl PartialEq<OsStr> for Path {}
impl PartialEq<OsString> for &Path {}
impl PartialEq<OsString> for Path {}
impl PartialEq<PathBuf> for &Path {}
impl PartialEq<PathBuf> for Path {}
impl PartialEq<String> for Path {}
impl PartialOrd<Cow<'_, OsStr>> for &Path {}
impl PartialOrd<Cow<'_, OsStr>> for Path {}
impl PartialOrd<Cow<'_, Path>> for &Path {}
impl PartialOrd<Cow<'_, Path>> for Path {}
impl PartialOrd<&OsStr> for Path {}
impl PartialOrd<OsStr> for &Path {}
impl PartialOrd<OsStr> for Path {}
impl PartialOrd<OsString> for &Path {}
impl PartialOrd<OsString> for Path {}
impl PartialOrd<PathBuf> for &Path {}
impl PartialOrd<PathBuf> for Path {}
impl ToOwned for Path { type Owned = PathBuf; }

#[derive(Debug)]
pub struct Display<'a> { _private: () }
impl crate::fmt::Display for Display<'_> {}

#[derive(Clone, Copy, Debug, Eq, PartialOrd, Ord, Hash)]
pub struct PrefixComponent<'a> { _private: () }

impl<'a> PrefixComponent<'a> {
    pub fn kind(&self) -> Prefix<'a>;
    pub fn as_os_str(&self) -> &'a OsStr;
}

impl<'a> PartialEq for PrefixComponent<'a> {}

pub const MAIN_SEPARATOR: char;
pub const MAIN_SEPARATOR_STR: &str;

pub fn absolute<P: AsRef<Path>>(path: P) -> crate::io::Result<PathBuf>;
pub fn is_separator(c: char) -> bool;
