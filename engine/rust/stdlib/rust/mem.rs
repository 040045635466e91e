pub use crate::macros::scoped::offset_of;

use crate::clone::Clone;
use crate::cmp::{Eq, Ord, PartialEq, PartialOrd};
use crate::convert::{AsMut, AsRef, From};
use crate::default::Default;
use crate::fmt::Debug;
use crate::hash::Hash;
use crate::marker::{Copy, Sized};
use crate::ops::{Deref, DerefMut};

pub struct Discriminant<T>(());
impl<T> Clone for Discriminant<T> {}
impl<T> Copy for Discriminant<T> {}
impl<T> Debug for Discriminant<T> {}
impl<T> Eq for Discriminant<T> {}
impl<T> Hash for Discriminant<T> {}
impl<T> PartialEq for Discriminant<T> {}

#[derive(PartialEq)]
pub struct ManuallyDrop<T: ?Sized> { _private: () }

impl<T> ManuallyDrop<T> {
    pub fn new(value: T) -> ManuallyDrop<T>;
    pub fn into_inner(slot: ManuallyDrop<T>) -> T;
    pub unsafe fn take(slot: &mut ManuallyDrop<T>) -> T;
}

impl<T: ?Sized> ManuallyDrop<T> {
    pub unsafe fn drop(slot: &mut ManuallyDrop<T>);
}

impl<T: Clone + ?Sized> Clone for ManuallyDrop<T> {}
impl<T: Copy + ?Sized> Copy for ManuallyDrop<T> {}
impl<T: Debug + ?Sized> Debug for ManuallyDrop<T> {}
impl<T: Default + ?Sized> Default for ManuallyDrop<T> {}
#[deref_pure]
impl<T: ?Sized> Deref for ManuallyDrop<T> { type Target = T; }
impl<T: ?Sized> DerefMut for ManuallyDrop<T> {}
impl<T: Eq + ?Sized> Eq for ManuallyDrop<T> {}
impl<T: Hash + ?Sized> Hash for ManuallyDrop<T> {}
impl<T: Ord + ?Sized> Ord for ManuallyDrop<T> {}
impl<T: PartialOrd + ?Sized> PartialOrd for ManuallyDrop<T> {}

#[derive(Copy)]
pub union MaybeUninit<T> { _private: () }

impl<T> MaybeUninit<T> {
    pub fn new(val: T) -> MaybeUninit<T>;
    pub fn uninit() -> MaybeUninit<T>;
    pub fn zeroed() -> MaybeUninit<T>;
    pub fn write(&mut self, val: T) -> &mut T;
    pub fn as_ptr(&self) -> *const T;
    pub fn as_mut_ptr(&mut self) -> *mut T;
    pub unsafe fn assume_init(self) -> T;
    pub unsafe fn assume_init_read(&self) -> T;
    pub unsafe fn assume_init_drop(&mut self);
    pub unsafe fn assume_init_ref(&self) -> &T;
    pub unsafe fn assume_init_mut(&mut self) -> &mut T;
}

impl<T, const N: usize> AsMut<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> {}
impl<T, const N: usize> AsMut<[MaybeUninit<T>]> for MaybeUninit<[T; N]> {}
impl<T, const N: usize> AsRef<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> {}
impl<T, const N: usize> AsRef<[MaybeUninit<T>]> for MaybeUninit<[T; N]> {}
impl<T: Copy> Clone for MaybeUninit<T> {}
impl<T> Debug for MaybeUninit<T> {}
impl<T, const N: usize> From<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> {}

pub fn align_of<T>() -> usize;
pub fn align_of_val<T: ?Sized>(val: &T) -> usize;
pub fn discriminant<T>(v: &T) -> Discriminant<T>;
pub fn drop<T>(_x: T);
pub fn forget<T>(t: T);
pub fn min_align_of<T>() -> usize;
pub fn min_align_of_val<T: ?Sized>(val: &T) -> usize;
pub fn needs_drop<T: ?Sized>() -> bool;
pub fn replace<T>(dest: &mut T, src: T) -> T;
pub fn size_of<T>() -> usize;
pub fn size_of_val<T: ?Sized>(val: &T) -> usize;
pub fn swap<T>(x: &mut T, y: &mut T);
pub fn take<T: Default>(dest: &mut T) -> T;
pub unsafe fn transmute<Src, Dst>(src: Src) -> Dst;
pub unsafe fn transmute_copy<Src, Dst>(src: &Src) -> Dst;
pub unsafe fn uninitialized<T>() -> T;
pub unsafe fn zeroed<T>() -> T;
