use crate::clone::Clone;
use crate::cmp::PartialOrd;
use crate::default::Default;
use crate::fmt::Debug;
use crate::iter::{DoubleEndedIterator, ExactSizeIterator, Iterator};
use crate::ops::{FnMut, RangeBounds};

pub struct ExtractIf<'a, K, V, R, F> { _private: () }
impl<K: Debug, V: Debug, R, F> Debug for ExtractIf<'_, K, V, R, F> {}
impl<K: PartialOrd, V, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool> Iterator for ExtractIf<'_, K, V, R, F> {
    type Item = (K, V);
}

#[derive(Debug)]
pub struct IntoIter<K, V> { _private: () }
impl<K, V> Default for IntoIter<K, V> {}
impl<K, V> DoubleEndedIterator for IntoIter<K, V> {}
impl<K, V> ExactSizeIterator for IntoIter<K, V> {}
impl<K, V> Iterator for IntoIter<K, V> { type Item = (K, V); }

pub struct IntoKeys<K, V> { _private: () }
impl<K: Debug, V> Debug for IntoKeys<K, V> {}
impl<K, V> Default for IntoKeys<K, V> {}
impl<K, V> DoubleEndedIterator for IntoKeys<K, V> {}
impl<K, V> ExactSizeIterator for IntoKeys<K, V> {}
impl<K, V> Iterator for IntoKeys<K, V> { type Item = K; }

pub struct IntoValues<K, V> { _private: () }
impl<K, V: Debug> Debug for IntoValues<K, V> {}
impl<K, V> Default for IntoValues<K, V> {}
impl<K, V> DoubleEndedIterator for IntoValues<K, V> {}
impl<K, V> ExactSizeIterator for IntoValues<K, V> {}
impl<K, V> Iterator for IntoValues<K, V> { type Item = V; }

#[derive(Debug)]
pub struct Iter<'a, K, V> { _private: () }
impl<K, V> Clone for Iter<'_, K, V> {}
impl<'a, K, V> Default for Iter<'a, K, V> {}
impl<'a, K, V> DoubleEndedIterator for Iter<'a, K, V> {}
impl<K, V> ExactSizeIterator for Iter<'_, K, V> {}
impl<'a, K, V> Iterator for Iter<'a, K, V> { type Item = (&'a K, &'a V); }

#[derive(Debug)]
pub struct IterMut<'a, K, V> { _private: () }
impl<'a, K, V> Default for IterMut<'a, K, V> {}
impl<'a, K, V> DoubleEndedIterator for IterMut<'a, K, V> {}
impl<K, V> ExactSizeIterator for IterMut<'_, K, V> {}
impl<'a, K, V> Iterator for IterMut<'a, K, V> { type Item = (&'a K, &'a mut V); }

pub struct Keys<'a, K, V> { _private: () }
impl<K, V> Clone for Keys<'_, K, V> {}
impl<K: Debug, V> Debug for Keys<'_, K, V> {}
impl<K, V> Default for Keys<'_, K, V> {}
impl<'a, K, V> DoubleEndedIterator for Keys<'a, K, V> {}
impl<K, V> ExactSizeIterator for Keys<'_, K, V> {}
impl<'a, K, V> Iterator for Keys<'a, K, V> { type Item = &'a K; }

#[derive(Debug)]
pub struct Range<'a, K, V> { _private: () }
impl<K, V> Clone for Range<'_, K, V> {}
impl<K, V> Default for Range<'_, K, V> {}
impl<'a, K, V> DoubleEndedIterator for Range<'a, K, V> {}
impl<'a, K, V> Iterator for Range<'a, K, V> { type Item = (&'a K, &'a V); }

#[derive(Debug)]
pub struct RangeMut<'a, K, V> { _private: () }
impl<K, V> Default for RangeMut<'_, K, V> {}
impl<'a, K, V> DoubleEndedIterator for RangeMut<'a, K, V> {}
impl<'a, K, V> Iterator for RangeMut<'a, K, V> { type Item = (&'a K, &'a mut V); }

pub struct Values<'a, K, V> { _private: () }
impl<K, V> Clone for Values<'_, K, V> {}
impl<K, V: Debug> Debug for Values<'_, K, V> {}
impl<K, V> Default for Values<'_, K, V> {}
impl<'a, K, V> DoubleEndedIterator for Values<'a, K, V> {}
impl<K, V> ExactSizeIterator for Values<'_, K, V> {}
impl<'a, K, V> Iterator for Values<'a, K, V> { type Item = &'a V; }

pub struct ValuesMut<'a, K, V> { _private: () }
impl<K, V: Debug> Debug for ValuesMut<'_, K, V> {}
impl<K, V> Default for ValuesMut<'_, K, V> {}
impl<'a, K, V> DoubleEndedIterator for ValuesMut<'a, K, V> {}
impl<K, V> ExactSizeIterator for ValuesMut<'_, K, V> {}
impl<'a, K, V> Iterator for ValuesMut<'a, K, V> { type Item = &'a mut V; }
