use crate::cell::{BorrowError, BorrowMutError};
use crate::cmp::{Eq, Ord, PartialEq, PartialOrd};
use crate::convert::From;
use crate::default::Default;
use crate::fmt::{Debug, Display};
use crate::marker::Sized;
use crate::ops::{Deref, DerefMut, FnOnce};
use crate::option::Option;
use crate::result::Result;

pub struct Ref<'b, T: ?Sized> { _private: () }

impl<'b, T: ?Sized> Ref<'b, T> {
    pub fn clone(orig: &Ref<'b, T>) -> Ref<'b, T>;
    pub fn map<U: ?Sized, F: FnOnce(&T) -> &U>(orig: Ref<'b, T>, f: F) -> Ref<'b, U>;
    pub fn filter_map<U: ?Sized, F: FnOnce(&T) -> Option<&U>>(orig: Ref<'b, T>, f: F) -> Result<Ref<'b, U>, Ref<'b, T>>;
    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&T) -> (&U, &V)>(orig: Ref<'b, T>, f: F)
        -> (Ref<'b, U>, Ref<'b, V>);
}

impl<T: Debug + ?Sized> Debug for Ref<'_, T> {}
#[deref_pure]
impl<T: ?Sized> Deref for Ref<'_, T> { type Target = T; }
impl<T: Display + ?Sized> Display for Ref<'_, T> {}

#[derive(Clone, Default)]
pub struct RefCell<T: ?Sized> { _private: () }

impl<T> RefCell<T> {
    pub fn new(value: T) -> RefCell<T>;
    pub fn into_inner(self) -> T;
    pub fn replace(&self, t: T) -> T;
    pub fn replace_with<F: FnOnce(&mut T) -> T>(&self, f: F) -> T;
    pub fn swap(&self, other: &RefCell<T>);
}

impl<T: ?Sized> RefCell<T> {
    pub fn borrow(&self) -> Ref<'_, T>;
    pub fn try_borrow(&self) -> Result<Ref<'_, T>, BorrowError>;
    pub fn borrow_mut(&self) -> RefMut<'_, T>;
    pub fn try_borrow_mut(&self) -> Result<RefMut<'_, T>, BorrowMutError>;
    pub fn as_ptr(&self) -> *mut T;
    pub fn get_mut(&mut self) -> &mut T;
    pub unsafe fn try_borrow_unguarded(&self) -> Result<&T, BorrowError>;
}

impl<T: Default> RefCell<T> {
    pub fn take(&self) -> T;
}

impl<T: Debug + ?Sized> Debug for RefCell<T> {}
impl<T: Eq + ?Sized> Eq for RefCell<T> {}
impl<T> From<T> for RefCell<T> {}
impl<T: Ord + ?Sized> Ord for RefCell<T> {}
impl<T: PartialEq + ?Sized> PartialEq for RefCell<T> {}
impl<T: PartialOrd + ?Sized> PartialOrd for RefCell<T> {}

pub struct RefMut<'b, T: ?Sized> { _private: () }

impl<'b, T: ?Sized> RefMut<'b, T> {
    pub fn map<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(orig: RefMut<'b, T>, f: F) -> RefMut<'b, U>;
    pub fn filter_map<U: ?Sized, F: FnOnce(&mut T) -> Option<&mut U>>(orig: RefMut<'b, T>, f: F)
        -> Result<RefMut<'b, U>, RefMut<'b, T>>;
    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&mut T) -> (&mut U, &mut V)>(orig: RefMut<'b, T>, f: F)
        -> (RefMut<'b, U>, RefMut<'b, V>);
}

impl<T: Debug + ?Sized> Debug for RefMut<'_, T> {}
#[deref_pure]
impl<T: ?Sized> Deref for RefMut<'_, T> { type Target = T; }
impl<T: ?Sized> DerefMut for RefMut<'_, T> {}
impl<T: Display + ?Sized> Display for RefMut<'_, T> {}
