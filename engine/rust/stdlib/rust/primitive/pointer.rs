use crate::borrow::{Borrow, BorrowMut};
use crate::clone::Clone;
use crate::cmp::{Eq, Ord, PartialEq, PartialOrd};
use crate::convert::{AsMut, AsRef};
use crate::default::Default;
use crate::error::Error;
use crate::fmt::{Debug, Display};
use crate::future::Future;
use crate::hash::{Hash, Hasher};
use crate::io::{BufRead, Read, Seek};
use crate::iter::{DoubleEndedIterator, ExactSizeIterator, Iterator};
use crate::marker::{Copy, Sized, Unpin};
use crate::net::ToSocketAddrs;
use crate::ops::{Deref, DerefMut, Fn, FnMut, FnOnce};
use crate::option::Option;
use crate::os::fd::AsFd;

impl<T: ?Sized> *const T {
    pub fn is_null(self) -> bool;
    pub fn cast<U>(self) -> *const U;
    pub fn cast_mut(self) -> *mut T;
    pub fn addr(self) -> usize;
    pub fn expose_provenance(self) -> usize;
    pub fn with_addr(self, addr: usize) -> *const T;
    pub fn map_addr(self, f: impl FnOnce(usize) -> usize) -> *const T;
    pub unsafe fn as_ref<'a>(self) -> Option<&'a T>;
    pub unsafe fn as_ref_unchecked<'a>(self) -> &'a T;
    pub unsafe fn offset(self, count: isize) -> *const T;
    pub unsafe fn byte_offset(self, count: isize) -> *const T;
    pub fn wrapping_offset(self, count: isize) -> *const T;
    pub fn wrapping_byte_offset(self, count: isize) -> *const T;
    pub unsafe fn offset_from(self, origin: *const T) -> isize;
    pub unsafe fn byte_offset_from<U: ?Sized>(self, origin: *const U) -> isize;
    pub unsafe fn offset_from_unsigned(self, origin: *const T) -> usize;
    pub unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: *const U) -> usize;
    pub unsafe fn add(self, count: usize) -> *const T;
    pub unsafe fn byte_add(self, count: usize) -> *const T;
    pub unsafe fn sub(self, count: usize) -> *const T;
    pub unsafe fn byte_sub(self, count: usize) -> *const T;
    pub fn wrapping_add(self, count: usize) -> *const T;
    pub fn wrapping_byte_add(self, count: usize) -> *const T;
    pub fn wrapping_sub(self, count: usize) -> *const T;
    pub fn wrapping_byte_sub(self, count: usize) -> *const T;
    pub unsafe fn read(self) -> T;
    pub unsafe fn read_volatile(self) -> T;
    pub unsafe fn read_unaligned(self) -> T;
    pub unsafe fn copy_to(self, dest: *mut T, count: usize);
    pub unsafe fn copy_to_nonoverlapping(self, dest: *mut T, count: usize);
    pub fn align_offset(self, align: usize) -> usize;
    pub fn is_aligned(self) -> bool;
}

impl<T> *const [T] {
    pub fn len(self) -> usize;
    pub fn is_empty(self) -> bool;
    pub fn as_array<const N: usize>(self) -> Option<*const [T; N]>;
}

impl<T: ?Sized> *mut T {
    pub fn is_null(self) -> bool;
    pub fn cast<U>(self) -> *mut U;
    pub fn cast_const(self) -> *const T;
    pub fn addr(self) -> usize;
    pub fn expose_provenance(self) -> usize;
    pub fn with_addr(self, addr: usize) -> *mut T;
    pub fn map_addr(self, f: impl FnOnce(usize) -> usize) -> *mut T;
    pub unsafe fn as_ref<'a>(self) -> Option<&'a T>;
    pub unsafe fn as_ref_unchecked<'a>(self) -> &'a T;
    pub unsafe fn offset(self, count: isize) -> *mut T;
    pub unsafe fn byte_offset(self, count: isize) -> *mut T;
    pub fn wrapping_offset(self, count: isize) -> *mut T;
    pub fn wrapping_byte_offset(self, count: isize) -> *mut T;
    pub unsafe fn as_mut<'a>(self) -> Option<&'a mut T>;
    pub unsafe fn as_mut_unchecked<'a>(self) -> &'a mut T;
    pub unsafe fn offset_from(self, origin: *const T) -> isize;
    pub unsafe fn byte_offset_from<U: ?Sized>(self, origin: *const U) -> isize;
    pub unsafe fn offset_from_unsigned(self, origin: *const T) -> usize;
    pub unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: *mut U) -> usize;
    pub unsafe fn add(self, count: usize) -> *mut T;
    pub unsafe fn byte_add(self, count: usize) -> *mut T;
    pub unsafe fn sub(self, count: usize) -> *mut T;
    pub unsafe fn byte_sub(self, count: usize) -> *mut T;
    pub fn wrapping_add(self, count: usize) -> *mut T;
    pub fn wrapping_byte_add(self, count: usize) -> *mut T;
    pub fn wrapping_sub(self, count: usize) -> *mut T;
    pub fn wrapping_byte_sub(self, count: usize) -> *mut T;
    pub unsafe fn read(self) -> T;
    pub unsafe fn read_volatile(self) -> T;
    pub unsafe fn read_unaligned(self) -> T;
    pub unsafe fn copy_to(self, dest: *mut T, count: usize);
    pub unsafe fn copy_to_nonoverlapping(self, dest: *mut T, count: usize);
    pub unsafe fn copy_from(self, src: *const T, count: usize);
    pub unsafe fn copy_from_nonoverlapping(self, src: *const T, count: usize);
    pub unsafe fn drop_in_place(self);
    pub unsafe fn write(self, val: T);
    pub unsafe fn write_bytes(self, val: u8, count: usize);
    pub unsafe fn write_volatile(self, val: T);
    pub unsafe fn write_unaligned(self, val: T);
    pub unsafe fn replace(self, src: T) -> T;
    pub unsafe fn swap(self, with: *mut T);
    pub fn align_offset(self, align: usize) -> usize;
    pub fn is_aligned(self) -> bool;
}

impl<T> *mut [T] {
    pub fn len(self) -> usize;
    pub fn is_empty(self) -> bool;
    pub fn as_mut_array<const N: usize>(self) -> Option<*mut [T; N]>;
}

impl<T: AsFd + ?Sized> AsFd for &T {}
impl<T: AsFd + ?Sized> AsFd for &mut T {}
impl<T: AsMut<U> + ?Sized, U: ?Sized> AsMut<U> for &mut T {}
impl<T: AsRef<U> + ?Sized, U: ?Sized> AsRef<U> for &T {}
impl<T: AsRef<U> + ?Sized, U: ?Sized> AsRef<U> for &mut T {}
impl<T: ?Sized> Borrow<T> for &T {}
impl<T: ?Sized> Borrow<T> for &mut T {}
impl<T: ?Sized> BorrowMut<T> for &mut T {}
impl<B: BufRead + ?Sized> BufRead for &mut B {}
impl<T: ?Sized> Clone for *const T {}
impl<T: ?Sized> Clone for *mut T {}
impl<T: ?Sized> Clone for &T {}
impl<T: ?Sized> Copy for *const T {}
impl<T: ?Sized> Copy for *mut T {}
impl<T: ?Sized> Copy for &T {}
impl<T: ?Sized> Debug for *const T {}
impl<T: ?Sized> Debug for *mut T {}
impl<T: Debug + ?Sized> Debug for &T {}
impl<T: Debug + ?Sized> Debug for &mut T {}
impl<T: ?Sized> Default for *const T {}
impl<T: ?Sized> Default for *mut T {}
#[deref_pure]
impl<T: ?Sized> Deref for &T { type Target = T; }
#[deref_pure]
impl<T: ?Sized> Deref for &mut T { type Target = T; }
impl<T: ?Sized> DerefMut for &mut T {}
impl<T: Display + ?Sized> Display for &T {}
impl<T: Display + ?Sized> Display for &mut T {}
impl<'a, I: DoubleEndedIterator + ?Sized> DoubleEndedIterator for &'a mut I {}
impl<A: Eq + ?Sized> Eq for &A {}
impl<A: Eq + ?Sized> Eq for &mut A {}
impl<T: ?Sized> Eq for *const T {}
impl<T: ?Sized> Eq for *mut T {}
impl<'a, T: Error + ?Sized> Error for &'a T {}
impl<I: ExactSizeIterator + ?Sized> ExactSizeIterator for &mut I {}
impl<A, F: Fn<A> + ?Sized> Fn<A> for &F {}
impl<A, F: Fn<A> + ?Sized> FnMut<A> for &F {}
impl<A, F: FnMut<A> + ?Sized> FnMut<A> for &mut F {}
impl<A, F: Fn<A> + ?Sized> FnOnce<A> for &F { type Output = <F as FnOnce<A>>::Output; }
impl<A, F: FnMut<A> + ?Sized> FnOnce<A> for &mut F { type Output = <F as FnOnce<A>>::Output; }
impl<F: Future + Unpin + ?Sized> Future for &mut F { type Output = <F as Future>::Output; }
impl<T: ?Sized> Hash for *const T {}
impl<T: ?Sized> Hash for *mut T {}
impl<T: Hash + ?Sized> Hash for &T {}
impl<T: Hash + ?Sized> Hash for &mut T {}
impl<H: Hasher + ?Sized> Hasher for &mut H {}
impl<I: Iterator + ?Sized> Iterator for &mut I { type Item = <I as Iterator>::Item; }
impl<A: Ord + ?Sized> Ord for &A {}
impl<A: Ord + ?Sized> Ord for &mut A {}
impl<T: ?Sized> Ord for *const T {}
impl<T: ?Sized> Ord for *mut T {}
impl<A: PartialEq<B> + ?Sized, B: ?Sized> PartialEq<&B> for &A {}
impl<A: PartialEq<B> + ?Sized, B: ?Sized> PartialEq<&B> for &mut A {}
impl<A: PartialEq<B> + ?Sized, B: ?Sized> PartialEq<&mut B> for &A {}
impl<A: PartialEq<B> + ?Sized, B: ?Sized> PartialEq<&mut B> for &mut A {}
impl<T: ?Sized> PartialEq for *const T {}
impl<T: ?Sized> PartialEq for *mut T {}
impl<A: PartialOrd<B> + ?Sized, B: ?Sized> PartialOrd<&B> for &A {}
impl<A: PartialOrd<B> + ?Sized, B: ?Sized> PartialOrd<&mut B> for &mut A {}
impl<T: ?Sized> PartialOrd for *const T {}
impl<T: ?Sized> PartialOrd for *mut T {}
impl<R: Read + ?Sized> Read for &mut R {}
impl<S: Seek + ?Sized> Seek for &mut S {}
impl<T: ToSocketAddrs + ?Sized> ToSocketAddrs for &T { type Iter = <T as ToSocketAddrs>::Iter; }
impl<W: crate::fmt::Write + ?Sized> crate::fmt::Write for &mut W {}
impl<W: crate::io::Write + ?Sized> crate::io::Write for &mut W {}
