use crate::clone::Clone;
use crate::default::Default;
use crate::fmt::Debug;
use crate::iter::{ExactSizeIterator, Iterator};
use crate::ops::FnMut;

#[derive(Debug)]
pub struct Drain<'a, K, V> { _private: () }
impl<K, V> ExactSizeIterator for Drain<'_, K, V> {}
impl<'a, K, V> Iterator for Drain<'a, K, V> { type Item = (K, V); }

pub struct ExtractIf<'a, K, V, F> { _private: () }
impl<K: Debug, V: Debug, F> Debug for ExtractIf<'_, K, V, F> {}
impl<K, V, F: FnMut(&K, &mut V) -> bool> Iterator for ExtractIf<'_, K, V, F> { type Item = (K, V); }

#[derive(Debug)]
pub struct IntoIter<K, V> { _private: () }
impl<K, V> Default for IntoIter<K, V> {}
impl<K, V> ExactSizeIterator for IntoIter<K, V> {}
impl<K, V> Iterator for IntoIter<K, V> { type Item = (K, V); }

pub struct IntoKeys<K, V> { _private: () }
impl<K: Debug, V> Debug for IntoKeys<K, V> {}
impl<K, V> Default for IntoKeys<K, V> {}
impl<K, V> ExactSizeIterator for IntoKeys<K, V> {}
impl<K, V> Iterator for IntoKeys<K, V> { type Item = K; }

pub struct IntoValues<K, V> { _private: () }
impl<K, V: Debug> Debug for IntoValues<K, V> {}
impl<K, V> Default for IntoValues<K, V> {}
impl<K, V> ExactSizeIterator for IntoValues<K, V> {}
impl<K, V> Iterator for IntoValues<K, V> { type Item = V; }

#[derive(Debug)]
pub struct Iter<'a, K, V> { _private: () }
impl<K, V> Clone for Iter<'_, K, V> {}
impl<K, V> Default for Iter<'_, K, V> {}
impl<K, V> ExactSizeIterator for Iter<'_, K, V> {}
impl<'a, K, V> Iterator for Iter<'a, K, V> { type Item = (&'a K, &'a V); }

#[derive(Debug)]
pub struct IterMut<'a, K, V> { _private: () }
impl<K, V> Default for IterMut<'_, K, V> {}
impl<K, V> ExactSizeIterator for IterMut<'_, K, V> {}
impl<'a, K, V> Iterator for IterMut<'a, K, V> { type Item = (&'a K, &'a mut V); }

pub struct Keys<'a, K, V> { _private: () }
impl<K, V> Clone for Keys<'_, K, V> {}
impl<K: Debug, V> Debug for Keys<'_, K, V> {}
impl<K, V> Default for Keys<'_, K, V> {}
impl<K, V> ExactSizeIterator for Keys<'_, K, V> {}
impl<'a, K, V> Iterator for Keys<'a, K, V> { type Item = &'a K; }

pub struct Values<'a, K, V> { _private: () }
impl<K, V> Clone for Values<'_, K, V> {}
impl<K, V: Debug> Debug for Values<'_, K, V> {}
impl<K, V> Default for Values<'_, K, V> {}
impl<K, V> ExactSizeIterator for Values<'_, K, V> {}
impl<'a, K, V> Iterator for Values<'a, K, V> { type Item = &'a V; }

pub struct ValuesMut<'a, K, V> { _private: () }
impl<K, V: Debug> Debug for ValuesMut<'_, K, V> {}
impl<K, V> Default for ValuesMut<'_, K, V> {}
impl<K, V> ExactSizeIterator for ValuesMut<'_, K, V> {}
impl<'a, K, V> Iterator for ValuesMut<'a, K, V> { type Item = &'a mut V; }
