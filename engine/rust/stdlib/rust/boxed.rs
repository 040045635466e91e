use crate::any::Any;
use crate::borrow::{Borrow, BorrowMut, Cow};
use crate::clone::Clone;
use crate::cmp::{Eq, Ord, PartialEq, PartialOrd};
use crate::convert::{AsMut, AsRef, From, TryFrom};
use crate::default::Default;
use crate::error::Error;
use crate::ffi::{CStr, CString, OsStr, OsString};
use crate::fmt::{Debug, Display};
use crate::future::Future;
use crate::hash::{Hash, Hasher};
use crate::io::{BufRead, Read, Seek, Write};
use crate::iter::{DoubleEndedIterator, ExactSizeIterator, FromIterator, IntoIterator, Iterator};
use crate::marker::{Send, Sized, Sync, Unpin};
use crate::mem::MaybeUninit;
use crate::ops::{Deref, DerefMut, Fn, FnMut, FnOnce};
use crate::os::fd::{AsFd, AsRawFd};
use crate::path::{Path, PathBuf};
use crate::pin::Pin;
use crate::result::Result;
use crate::slice::{Iter, IterMut};
use crate::string::String;
use crate::vec::{IntoIter, Vec};

#[derive(Clone, Default)]
pub struct Box<T: ?Sized>(());

impl Box<dyn Any> {
    pub fn downcast<T: Any>(self) -> Result<Box<T>, Box<dyn Any>>;
}

impl Box<dyn Any + Send> {
    pub fn downcast<T: Any>(self) -> Result<Box<T>, Box<dyn Any + Send>>;
}

impl Box<dyn Any + Sync + Send> {
    pub fn downcast<T: Any>(self) -> Result<Box<T>, Box<dyn Any + Sync + Send>>;
}

impl<T> Box<T> {
    pub fn new(x: T) -> Box<T>;
    pub fn new_uninit() -> Box<MaybeUninit<T>>;
    pub fn new_zeroed() -> Box<MaybeUninit<T>>;
    pub fn pin(x: T) -> Pin<Box<T>>;
}

impl<T> Box<[T]> {
    pub fn new_uninit_slice(len: usize) -> Box<[MaybeUninit<T>]>;
    pub fn new_zeroed_slice(len: usize) -> Box<[MaybeUninit<T>]>;
}

impl<T> Box<MaybeUninit<T>> {
    pub unsafe fn assume_init(self) -> Box<T>;
    pub fn write(boxed: Box<MaybeUninit<T>>, value: T) -> Box<T>;
}

impl<T> Box<[MaybeUninit<T>]> {
    pub unsafe fn assume_init(self) -> Box<[T]>;
}

impl<T: ?Sized> Box<T> {
    pub unsafe fn from_raw(raw: *mut T) -> Box<T>;
    pub fn into_raw(b: Box<T>) -> *mut T;
    pub fn leak<'a>(b: Box<T>) -> &'a mut T;
    pub fn into_pin(boxed: Box<T>) -> Pin<Box<T>>;
}

impl<T: AsFd + ?Sized> AsFd for Box<T> {}
impl<T: ?Sized> AsMut<T> for Box<T> {}
impl<T: AsRawFd> AsRawFd for Box<T> {}
impl<T: ?Sized> AsRef<T> for Box<T> {}
impl<T: ?Sized> Borrow<T> for Box<T> {}
impl<T: ?Sized> BorrowMut<T> for Box<T> {}
impl<B: BufRead + ?Sized> BufRead for Box<B> {}
impl<T: Clone> Clone for Box<[T]> {}
impl Clone for Box<CStr> {}
impl Clone for Box<OsStr> {}
impl Clone for Box<Path> {}
impl Clone for Box<str> {}
impl<T: Debug + ?Sized> Debug for Box<T> {}
impl<T> Default for Box<[T]> {}
impl Default for Box<CStr> {}
impl Default for Box<OsStr> {}
impl Default for Box<str> {}
#[deref_pure]
impl<T: ?Sized> Deref for Box<T> { type Target = T; }
impl<T: ?Sized> DerefMut for Box<T> {}
impl<T: Display + ?Sized> Display for Box<T> {}
impl<I: DoubleEndedIterator + ?Sized> DoubleEndedIterator for Box<I> {}
impl<T: Eq + ?Sized> Eq for Box<T> {}
impl<E: Error> Error for Box<E> {}
impl<I: ExactSizeIterator + ?Sized> ExactSizeIterator for Box<I> {}
impl<Args, F: Fn<Args> + ?Sized> Fn<Args> for Box<F> {}
impl<Args, F: FnMut<Args> + ?Sized> FnMut<Args> for Box<F> {}
impl<Args, F: FnOnce<Args> + ?Sized> FnOnce<Args> for Box<F> { type Output = <F as FnOnce<Args>>::Output; }
impl<T: Clone> From<Cow<'_, [T]>> for Box<[T]> {}
impl From<Cow<'_, CStr>> for Box<CStr> {}
impl From<Cow<'_, OsStr>> for Box<OsStr> {}
impl From<Cow<'_, Path>> for Box<Path> {}
impl From<Cow<'_, str>> for Box<str> {}
impl<'a, 'b> From<Cow<'b, str>> for Box<dyn Error + 'a> {}
impl<'a, 'b> From<Cow<'b, str>> for Box<dyn Error + Sync + Send + 'a> {}
impl<T: Clone> From<&[T]> for Box<[T]> {}
impl From<&CStr> for Box<CStr> {}
impl From<&OsStr> for Box<OsStr> {}
impl From<&Path> for Box<Path> {}
impl<T: Clone> From<&mut [T]> for Box<[T]> {}
impl From<&mut CStr> for Box<CStr> {}
impl From<&mut OsStr> for Box<OsStr> {}
impl From<&mut Path> for Box<Path> {}
impl From<&mut str> for Box<str> {}
impl<'a> From<&str> for Box<dyn Error + 'a> {}
impl<'a> From<&str> for Box<dyn Error + Sync + Send + 'a> {}
impl From<&str> for Box<str> {}
impl<T, const N: usize> From<[T; N]> for Box<[T]> {}
impl From<Box<str>> for Box<[u8]> {}
impl From<CString> for Box<CStr> {}
impl<'a, E: Error> From<E> for Box<dyn Error + 'a> {}
impl<'a, E: Error + Send + Sync> From<E> for Box<dyn Error + Sync + Send + 'a> {}
impl From<OsString> for Box<OsStr> {}
impl From<PathBuf> for Box<Path> {}
impl<'a> From<String> for Box<dyn Error + 'a> {}
impl<'a> From<String> for Box<dyn Error + Sync + Send + 'a> {}
impl From<String> for Box<str> {}
impl<T> From<T> for Box<T> {}
impl<T> From<Vec<T>> for Box<[T]> {}
impl<'a> FromIterator<Cow<'a, str>> for Box<str> {}
impl<'a> FromIterator<&'a char> for Box<str> {}
impl<'a> FromIterator<&'a str> for Box<str> {}
impl FromIterator<Box<str>> for Box<str> {}
impl<I> FromIterator<I> for Box<[I]> {}
impl FromIterator<String> for Box<str> {}
impl FromIterator<char> for Box<str> {}
impl<F: Future + Unpin + ?Sized> Future for Box<F> { type Output = <F as Future>::Output; }
impl<T: Hash + ?Sized> Hash for Box<T> {}
impl<T: Hasher + ?Sized> Hasher for Box<T> {}
impl<'a, I> IntoIterator for &'a Box<[I]> { type IntoIter = Iter<'a, I>; type Item = &'a I; }
impl<'a, I> IntoIterator for &'a mut Box<[I]> { type IntoIter = IterMut<'a, I>; type Item = &'a mut I; }
impl<I> IntoIterator for Box<[I]> { type IntoIter = IntoIter<I>; type Item = I; }
impl<I: Iterator + ?Sized> Iterator for Box<I> { type Item = <I as Iterator>::Item; }
impl<T: Ord + ?Sized> Ord for Box<T> {}
impl<T: PartialEq + ?Sized> PartialEq for Box<T> {}
impl<T: PartialOrd + ?Sized> PartialOrd for Box<T> {}
impl<R: Read + ?Sized> Read for Box<R> {}
impl<S: Seek + ?Sized> Seek for Box<S> {}
impl<T, const N: usize> TryFrom<Box<[T]>> for Box<[T; N]> { type Error = Box<[T]>; }
impl<T, const N: usize> TryFrom<Vec<T>> for Box<[T; N]> { type Error = Vec<T>; }
impl<W: Write + ?Sized> Write for Box<W> {}
