use crate::cmp::PartialEq;
use crate::convert::AsRef;
use crate::ffi::OsStr;
use crate::iter::{DoubleEndedIterator, Iterator};
use crate::path::{Component, Path};

#[derive(Clone, Copy, Debug)]
pub struct Ancestors<'a> { _private: () }
impl<'a> Iterator for Ancestors<'a> { type Item = &'a Path; }

#[derive(Clone, Debug, Eq, PartialOrd, Ord)]
pub struct Components<'a> { _private: () }

impl<'a> Components<'a> {
    pub fn as_path(&self) -> &'a Path;
}

impl AsRef<OsStr> for Components<'_> {}
impl AsRef<Path> for Components<'_> {}
impl<'a> DoubleEndedIterator for Components<'a> {}
impl<'a> Iterator for Components<'a> { type Item = Component<'a>; }
impl<'a> PartialEq for Components<'a> {}

#[derive(Clone, Debug)]
pub struct Iter<'a> { _private: () }

impl<'a> Iter<'a> {
    pub fn as_path(&self) -> &'a Path;
}

impl AsRef<OsStr> for Iter<'_> {}
impl AsRef<Path> for Iter<'_> {}
impl<'a> DoubleEndedIterator for Iter<'a> {}
impl<'a> Iterator for Iter<'a> { type Item = &'a OsStr; }
