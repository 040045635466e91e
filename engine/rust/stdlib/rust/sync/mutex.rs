use crate::convert::From;
use crate::fmt::{Debug, Display};
use crate::marker::Sized;
use crate::ops::{Deref, DerefMut};
use crate::sync::{LockResult, TryLockResult};

#[derive(Default)]
pub struct Mutex<T: ?Sized> { _private: () }

impl<T> Mutex<T> {
    pub fn new(t: T) -> Mutex<T>;
}

impl<T: ?Sized> Mutex<T> {
    pub fn lock(&self) -> LockResult<MutexGuard<'_, T>>;
    pub fn try_lock(&self) -> TryLockResult<MutexGuard<'_, T>>;
    pub fn is_poisoned(&self) -> bool;
    pub fn clear_poison(&self);
    pub fn into_inner(self) -> LockResult<T> where T: Sized;
    pub fn get_mut(&mut self) -> LockResult<&mut T>;
}

impl<T: ?Sized + Debug> Debug for Mutex<T> {}
impl<T> From<T> for Mutex<T> {}

pub struct MutexGuard<'a, T: ?Sized> { _private: () }
impl<T: ?Sized + Debug> Debug for MutexGuard<'_, T> {}
impl<T: ?Sized> Deref for MutexGuard<'_, T> { type Target = T; }
impl<T: ?Sized> DerefMut for MutexGuard<'_, T> {}
impl<T: ?Sized + Display> Display for MutexGuard<'_, T> {}
