use crate::clone::Clone;
use crate::default::Default;
use crate::fmt::Debug;
use crate::iter::{DoubleEndedIterator, ExactSizeIterator, Iterator};
use crate::ops::{FnMut, FnOnce};
use crate::option::Option;

pub struct Empty<T>(());
impl<T> Clone for Empty<T> {}
impl<T> Debug for Empty<T> {}
impl<T> Default for Empty<T> {}
impl<T> DoubleEndedIterator for Empty<T> {}
impl<T> ExactSizeIterator for Empty<T> {}
impl<T> Iterator for Empty<T> { type Item = T; }

#[derive(Clone)]
pub struct FromFn<F>(());
impl<F> Debug for FromFn<F> {}
impl<T, F: FnMut() -> Option<T>> Iterator for FromFn<F> { type Item = T; }

#[derive(Clone, Debug)]
pub struct Once<T> { _private: () }
impl<T> DoubleEndedIterator for Once<T> {}
impl<T> ExactSizeIterator for Once<T> {}
impl<T> Iterator for Once<T> { type Item = T; }

#[derive(Clone)]
pub struct OnceWith<F> { _private: () }
impl<F> Debug for OnceWith<F> {}
impl<A, F: FnOnce() -> A> DoubleEndedIterator for OnceWith<F> {}
impl<A, F: FnOnce() -> A> ExactSizeIterator for OnceWith<F> {}
impl<A, F: FnOnce() -> A> Iterator for OnceWith<F> { type Item = A; }

#[derive(Clone, Debug)]
pub struct Repeat<A> { _private: () }
impl<A: Clone> DoubleEndedIterator for Repeat<A> {}
impl<A: Clone> Iterator for Repeat<A> { type Item = A; }

#[derive(Clone, Debug)]
pub struct RepeatN<A> { _private: () }
impl<A: Clone> DoubleEndedIterator for RepeatN<A> {}
impl<A: Clone> ExactSizeIterator for RepeatN<A> {}
impl<A: Clone> Iterator for RepeatN<A> { type Item = A; }

#[derive(Clone, Copy)]
pub struct RepeatWith<F> { _private: () }
impl<F> Debug for RepeatWith<F> {}
impl<A, F: FnMut() -> A> Iterator for RepeatWith<F> { type Item = A; }

#[derive(Clone)]
pub struct Successors<T, F> { _private: () }
impl<T: Debug, F> Debug for Successors<T, F> {}
impl<T, F: FnMut(&T) -> Option<T>> Iterator for Successors<T, F> { type Item = T; }
