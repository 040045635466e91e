use crate::clone::Clone;
use crate::cmp::{Eq, Ord, PartialEq, PartialOrd};
use crate::convert::{AsRef, From};
use crate::default::Default;
use crate::ffi::{CStr, CString, OsStr, OsString};
use crate::fmt::{Debug, Display};
use crate::hash::Hash;
use crate::iter::FromIterator;
use crate::marker::Sized;
use crate::ops::{Add, AddAssign, Deref};
use crate::path::{Path, PathBuf};
use crate::string::String;
use crate::vec::Vec;

pub enum Cow<'a, B: ToOwned + ?Sized> {
    Borrowed(&'a B),
    Owned(<B as ToOwned>::Owned),
}

impl<B: ToOwned + ?Sized> Cow<'_, B> {
    pub fn to_mut(&mut self) -> &mut <B as ToOwned>::Owned;
    pub fn into_owned(self) -> <B as ToOwned>::Owned;
}

impl<'a> Add<&'a str> for Cow<'a, str> { type Output = Cow<'a, str>; }
impl<'a> Add for Cow<'a, str> { type Output = Cow<'a, str>; }
impl<'a> AddAssign<&'a str> for Cow<'a, str> {}
impl<'a> AddAssign for Cow<'a, str> {}
impl AsRef<Path> for Cow<'_, OsStr> {}
impl<T: ToOwned + ?Sized> AsRef<T> for Cow<'_, T> {}
impl<'a, B: ToOwned + ?Sized> Borrow<B> for Cow<'a, B> {}
impl<B: ToOwned + ?Sized> Clone for Cow<'_, B> {}
impl<B: Debug + ToOwned + ?Sized> Debug for Cow<'_, B> where <B as ToOwned>::Owned: Debug {}
impl<B: ToOwned + ?Sized> Default for Cow<'_, B> where <B as ToOwned>::Owned: Default {}
#[deref_pure]
impl<B: ToOwned + ?Sized> Deref for Cow<'_, B> { type Target = B; }
impl<B: Display + ToOwned + ?Sized> Display for Cow<'_, B> where <B as ToOwned>::Owned: Display {}
impl<B: Eq + ToOwned + ?Sized> Eq for Cow<'_, B> {}
impl<'a, T: Clone> From<&'a [T]> for Cow<'a, [T]> {}
impl<'a, T: Clone, const N: usize> From<&'a [T; N]> for Cow<'a, [T]> {}
impl<'a> From<&'a CStr> for Cow<'a, CStr> {}
impl<'a> From<&'a CString> for Cow<'a, CStr> {}
impl<'a> From<&'a OsStr> for Cow<'a, OsStr> {}
impl<'a> From<&'a OsString> for Cow<'a, OsStr> {}
impl<'a> From<&'a Path> for Cow<'a, Path> {}
impl<'a> From<&'a PathBuf> for Cow<'a, Path> {}
impl<'a> From<&'a String> for Cow<'a, str> {}
impl<'a, T: Clone> From<&'a Vec<T>> for Cow<'a, [T]> {}
impl<'a> From<&'a str> for Cow<'a, str> {}
impl<'a> From<CString> for Cow<'a, CStr> {}
impl<'a> From<OsString> for Cow<'a, OsStr> {}
impl<'a> From<PathBuf> for Cow<'a, Path> {}
impl<'a> From<String> for Cow<'a, str> {}
impl<'a, T: Clone> From<Vec<T>> for Cow<'a, [T]> {}
impl<'a, 'b> FromIterator<&'b str> for Cow<'a, str> {}
impl<'a> FromIterator<String> for Cow<'a, str> {}
impl<'a, T: Clone> FromIterator<T> for Cow<'a, [T]> {}
impl<'a> FromIterator<char> for Cow<'a, str> {}
impl<B: Hash + ToOwned + ?Sized> Hash for Cow<'_, B> {}
impl<B: Ord + ToOwned + ?Sized> Ord for Cow<'_, B> {}
impl<T: PartialEq<U> + Clone, U> PartialEq<&[U]> for Cow<'_, [T]> {}
impl PartialEq<&CStr> for Cow<'_, CStr> {}
impl PartialEq<&OsStr> for Cow<'_, OsStr> {}
impl PartialEq<&OsStr> for Cow<'_, Path> {}
impl PartialEq<&Path> for Cow<'_, OsStr> {}
impl PartialEq<&Path> for Cow<'_, Path> {}
impl<T: PartialEq<U> + Clone, U> PartialEq<&mut [U]> for Cow<'_, [T]> {}
impl PartialEq<&str> for Cow<'_, str> {}
impl PartialEq<CStr> for Cow<'_, CStr> {}
impl PartialEq<CString> for Cow<'_, CStr> {}
impl<'a, 'b, B: PartialEq<C> + ToOwned + ?Sized, C: ToOwned + ?Sized> PartialEq<Cow<'b, C>> for Cow<'a, B> {}
impl PartialEq<OsStr> for Cow<'_, OsStr> {}
impl PartialEq<OsStr> for Cow<'_, Path> {}
impl PartialEq<OsString> for Cow<'_, OsStr> {}
impl PartialEq<OsString> for Cow<'_, Path> {}
impl PartialEq<Path> for Cow<'_, OsStr> {}
impl PartialEq<Path> for Cow<'_, Path> {}
impl PartialEq<PathBuf> for Cow<'_, OsStr> {}
impl PartialEq<PathBuf> for Cow<'_, Path> {}
impl PartialEq<String> for Cow<'_, str> {}
impl<T: PartialEq<U> + Clone, U> PartialEq<Vec<U>> for Cow<'_, [T]> {}
impl PartialEq<str> for Cow<'_, str> {}
impl PartialOrd<&OsStr> for Cow<'_, OsStr> {}
impl PartialOrd<&OsStr> for Cow<'_, Path> {}
impl PartialOrd<&Path> for Cow<'_, OsStr> {}
impl PartialOrd<&Path> for Cow<'_, Path> {}
impl PartialOrd<OsStr> for Cow<'_, OsStr> {}
impl PartialOrd<OsStr> for Cow<'_, Path> {}
impl PartialOrd<OsString> for Cow<'_, OsStr> {}
impl PartialOrd<OsString> for Cow<'_, Path> {}
impl PartialOrd<Path> for Cow<'_, OsStr> {}
impl PartialOrd<Path> for Cow<'_, Path> {}
impl PartialOrd<PathBuf> for Cow<'_, OsStr> {}
impl PartialOrd<PathBuf> for Cow<'_, Path> {}
impl<'a, B: PartialOrd + ToOwned + ?Sized> PartialOrd for Cow<'a, B> {}

pub trait Borrow<Borrowed: ?Sized> {
    fn borrow(&self) -> &Borrowed;
}
impl<T: ?Sized> Borrow<T> for T {}

pub trait BorrowMut<Borrowed: ?Sized>: Borrow<Borrowed> {
    fn borrow_mut(&mut self) -> &mut Borrowed;
}
impl<T: ?Sized> BorrowMut<T> for T {}

pub trait ToOwned {
    type Owned: Borrow<Self>;
    fn to_owned(&self) -> Self::Owned;
    #[provided] fn clone_into(&self, target: &mut Self::Owned);
}
impl<T: Clone> ToOwned for T { type Owned = T; }
