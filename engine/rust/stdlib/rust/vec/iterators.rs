use crate::convert::AsRef;
use crate::default::Default;
use crate::fmt::Debug;
use crate::iter::{DoubleEndedIterator, ExactSizeIterator, Iterator};
use crate::ops::FnMut;

#[derive(Debug)]
pub struct Drain<'a, T> { _private: () }

impl<'a, T> Drain<'a, T> {
    pub fn as_slice(&self) -> &[T];
}

impl<'a, T> AsRef<[T]> for Drain<'a, T> {}
impl<T> DoubleEndedIterator for Drain<'_, T> {}
impl<T> ExactSizeIterator for Drain<'_, T> {}
impl<T> Iterator for Drain<'_, T> { type Item = T; }

pub struct ExtractIf<'a, T, F> { _private: () }
impl<T: Debug, F> Debug for ExtractIf<'_, T, F> {}
impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> { type Item = T; }

#[derive(Clone, Debug)]
pub struct IntoIter<T> { _private: () }

impl<T> IntoIter<T> {
    pub fn as_slice(&self) -> &[T];
    pub fn as_mut_slice(&mut self) -> &mut [T];
}

impl<T> AsRef<[T]> for IntoIter<T> {}
impl<T> Default for IntoIter<T> {}
impl<T> DoubleEndedIterator for IntoIter<T> {}
impl<T> ExactSizeIterator for IntoIter<T> {}
impl<T> Iterator for IntoIter<T> { type Item = T; }

pub struct Splice<'a, I: Iterator> { _private: () }
impl<'a, I: Debug + Iterator> Debug for Splice<'a, I> where <I as Iterator>::Item: Debug {}
impl<I: Iterator> DoubleEndedIterator for Splice<'_, I> {}
impl<I: Iterator> ExactSizeIterator for Splice<'_, I> {}
impl<I: Iterator> Iterator for Splice<'_, I> { type Item = <I as Iterator>::Item; }
