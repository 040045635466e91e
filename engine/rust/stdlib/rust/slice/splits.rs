use crate::clone::Clone;
use crate::fmt::Debug;
use crate::iter::{DoubleEndedIterator, Iterator};
use crate::ops::FnMut;

pub struct RSplit<'a, T, P: FnMut(&T) -> bool> { _private: () }
impl<T, P: Clone + FnMut(&T) -> bool> Clone for RSplit<'_, T, P> {}
impl<T: Debug, P: FnMut(&T) -> bool> Debug for RSplit<'_, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> DoubleEndedIterator for RSplit<'a, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> Iterator for RSplit<'a, T, P> { type Item = &'a [T]; }

pub struct RSplitMut<'a, T, P: FnMut(&T) -> bool> { _private: () }
impl<T: Debug, P: FnMut(&T) -> bool> Debug for RSplitMut<'_, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> DoubleEndedIterator for RSplitMut<'a, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> Iterator for RSplitMut<'a, T, P> { type Item = &'a mut [T]; }

pub struct RSplitN<'a, T, P: FnMut(&T) -> bool> { _private: () }
impl<T: Debug, P: FnMut(&T) -> bool> Debug for RSplitN<'_, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> Iterator for RSplitN<'a, T, P> { type Item = &'a [T]; }

pub struct RSplitNMut<'a, T, P: FnMut(&T) -> bool> { _private: () }
impl<T: Debug, P: FnMut(&T) -> bool> Debug for RSplitNMut<'_, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> Iterator for RSplitNMut<'a, T, P> { type Item = &'a mut [T]; }

pub struct Split<'a, T, P: FnMut(&T) -> bool> { _private: () }
impl<T, P: Clone + FnMut(&T) -> bool> Clone for Split<'_, T, P> {}
impl<T: Debug, P: FnMut(&T) -> bool> Debug for Split<'_, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> DoubleEndedIterator for Split<'a, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> Iterator for Split<'a, T, P> { type Item = &'a [T]; }

pub struct SplitInclusive<'a, T, P: FnMut(&T) -> bool> { _private: () }
impl<T, P: Clone + FnMut(&T) -> bool> Clone for SplitInclusive<'_, T, P> {}
impl<T: Debug, P: FnMut(&T) -> bool> Debug for SplitInclusive<'_, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> DoubleEndedIterator for SplitInclusive<'a, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> Iterator for SplitInclusive<'a, T, P> { type Item = &'a [T]; }

pub struct SplitInclusiveMut<'a, T, P: FnMut(&T) -> bool> { _private: () }
impl<T: Debug, P: FnMut(&T) -> bool> Debug for SplitInclusiveMut<'_, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> DoubleEndedIterator for SplitInclusiveMut<'a, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> Iterator for SplitInclusiveMut<'a, T, P> { type Item = &'a mut [T]; }

pub struct SplitMut<'a, T, P: FnMut(&T) -> bool> { _private: () }
impl<T: Debug, P: FnMut(&T) -> bool> Debug for SplitMut<'_, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> DoubleEndedIterator for SplitMut<'a, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> Iterator for SplitMut<'a, T, P> { type Item = &'a mut [T]; }

pub struct SplitN<'a, T, P: FnMut(&T) -> bool> { _private: () }
impl<T: Debug, P: FnMut(&T) -> bool> Debug for SplitN<'_, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> Iterator for SplitN<'a, T, P> { type Item = &'a [T]; }

pub struct SplitNMut<'a, T, P: FnMut(&T) -> bool> { _private: () }
impl<T: Debug, P: FnMut(&T) -> bool> Debug for SplitNMut<'_, T, P> {}
impl<'a, T, P: FnMut(&T) -> bool> Iterator for SplitNMut<'a, T, P> { type Item = &'a mut [T]; }
