pub use crate::macros::scoped::pin;

use crate::boxed::Box;
use crate::cmp::{Eq, Ord, PartialEq, PartialOrd};
use crate::convert::From;
use crate::default::Default;
use crate::fmt::Display;
use crate::future::Future;
use crate::hash::Hash;
use crate::marker::{Sized, Unpin};
use crate::ops::{Deref, DerefMut, FnOnce};
use crate::rc::Rc;
use crate::sync::Arc;

#[derive(Clone, Copy, Debug)]
pub struct Pin<Ptr> { _private: () }

impl<Ptr: Deref> Pin<Ptr> where <Ptr as Deref>::Target: Unpin {
    pub fn new(pointer: Ptr) -> Pin<Ptr>;
    pub fn into_inner(pin: Pin<Ptr>) -> Ptr;
}

impl<Ptr: Deref> Pin<Ptr> {
    pub unsafe fn new_unchecked(pointer: Ptr) -> Pin<Ptr>;
    pub fn as_ref(&self) -> Pin<&<Ptr as Deref>::Target>;
    pub unsafe fn into_inner_unchecked(pin: Pin<Ptr>) -> Ptr;
}

impl<Ptr: DerefMut> Pin<Ptr> {
    pub fn as_mut(&mut self) -> Pin<&mut <Ptr as Deref>::Target>;
    pub fn as_deref_mut(self: Pin<&mut Pin<Ptr>>) -> Pin<&mut <Ptr as Deref>::Target>;
    pub fn set(&mut self, value: <Ptr as Deref>::Target) where <Ptr as Deref>::Target: Sized;
}

impl<'a, T: ?Sized> Pin<&'a T> {
    pub unsafe fn map_unchecked<U: ?Sized, F: FnOnce(&T) -> &U>(self, func: F) -> Pin<&'a U>;
    pub fn get_ref(self) -> &'a T;
}

impl<'a, T: ?Sized> Pin<&'a mut T> {
    pub fn into_ref(self) -> Pin<&'a T>;
    pub fn get_mut(self) -> &'a mut T where T: Unpin;
    pub unsafe fn get_unchecked_mut(self) -> &'a mut T;
    pub unsafe fn map_unchecked_mut<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(self, func: F) -> Pin<&'a mut U>;
}

impl<T: ?Sized> Pin<&'static T> {
    pub fn static_ref(r: &'static T) -> Pin<&'static T>;
}

impl<T: ?Sized> Pin<&'static mut T> {
    pub fn static_mut(r: &'static mut T) -> Pin<&'static mut T>;
}

impl<T: ?Sized> Default for Pin<Box<T>> where Box<T>: Default {}
impl<T: ?Sized> Default for Pin<Rc<T>> where Rc<T>: Default {}
impl<T: ?Sized> Default for Pin<Arc<T>> where Arc<T>: Default {}
#[deref_pure]
impl<Ptr: Deref> Deref for Pin<Ptr> { type Target = <Ptr as Deref>::Target; }
impl<Ptr: DerefMut> DerefMut for Pin<Ptr> where <Ptr as Deref>::Target: Unpin {}
impl<Ptr: Display> Display for Pin<Ptr> {}
impl<Ptr: Deref> Eq for Pin<Ptr> where <Ptr as Deref>::Target: Eq {}
impl<T: ?Sized> From<Box<T>> for Pin<Box<T>> {}
impl<P: DerefMut> Future for Pin<P> where <P as Deref>::Target: Future {
    type Output = <<P as Deref>::Target as Future>::Output;
}
impl<Ptr: Deref> Hash for Pin<Ptr> where <Ptr as Deref>::Target: Hash {}
impl<Ptr: Deref> Ord for Pin<Ptr> where <Ptr as Deref>::Target: Ord {}
impl<Ptr: Deref, Q: Deref> PartialEq<Pin<Q>> for Pin<Ptr>
    where <Ptr as Deref>::Target: PartialEq<<Q as Deref>::Target> {}
impl<Ptr: Deref, Q: Deref> PartialOrd<Pin<Q>> for Pin<Ptr>
    where <Ptr as Deref>::Target: PartialOrd<<Q as Deref>::Target> {}
