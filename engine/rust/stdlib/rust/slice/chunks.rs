use crate::clone::Clone;
use crate::fmt::Debug;
use crate::iter::{DoubleEndedIterator, ExactSizeIterator, Iterator};
use crate::ops::FnMut;

#[derive(Debug)]
pub struct ArrayWindows<'a, T, const N: usize> { _private: () }
impl<T, const N: usize> Clone for ArrayWindows<'_, T, N> {}
impl<'a, T, const N: usize> DoubleEndedIterator for ArrayWindows<'a, T, N> {}
impl<T, const N: usize> ExactSizeIterator for ArrayWindows<'_, T, N> {}
impl<'a, T, const N: usize> Iterator for ArrayWindows<'a, T, N> { type Item = &'a [T; N]; }

pub struct ChunkBy<'a, T, P> { _private: () }
impl<'a, T, P: Clone> Clone for ChunkBy<'a, T, P> {}
impl<'a, T: Debug, P> Debug for ChunkBy<'a, T, P> {}
impl<'a, T, P: FnMut(&T, &T) -> bool> DoubleEndedIterator for ChunkBy<'a, T, P> {}
impl<'a, T, P: FnMut(&T, &T) -> bool> Iterator for ChunkBy<'a, T, P> { type Item = &'a [T]; }

pub struct ChunkByMut<'a, T, P> { _private: () }
impl<'a, T: Debug, P> Debug for ChunkByMut<'a, T, P> {}
impl<'a, T, P: FnMut(&T, &T) -> bool> DoubleEndedIterator for ChunkByMut<'a, T, P> {}
impl<'a, T, P: FnMut(&T, &T) -> bool> Iterator for ChunkByMut<'a, T, P> { type Item = &'a mut [T]; }

#[derive(Debug)]
pub struct Chunks<'a, T> { _private: () }
impl<T> Clone for Chunks<'_, T> {}
impl<'a, T> DoubleEndedIterator for Chunks<'a, T> {}
impl<T> ExactSizeIterator for Chunks<'_, T> {}
impl<'a, T> Iterator for Chunks<'a, T> { type Item = &'a [T]; }

#[derive(Debug)]
pub struct ChunksExact<'a, T> { _private: () }

impl<'a, T> ChunksExact<'a, T> {
    pub fn remainder(&self) -> &'a [T];
}

impl<T> Clone for ChunksExact<'_, T> {}
impl<'a, T> DoubleEndedIterator for ChunksExact<'a, T> {}
impl<T> ExactSizeIterator for ChunksExact<'_, T> {}
impl<'a, T> Iterator for ChunksExact<'a, T> { type Item = &'a [T]; }

#[derive(Debug)]
pub struct ChunksExactMut<'a, T> { _private: () }

impl<'a, T> ChunksExactMut<'a, T> {
    pub fn into_remainder(self) -> &'a mut [T];
}

impl<'a, T> DoubleEndedIterator for ChunksExactMut<'a, T> {}
impl<T> ExactSizeIterator for ChunksExactMut<'_, T> {}
impl<'a, T> Iterator for ChunksExactMut<'a, T> { type Item = &'a mut [T]; }

#[derive(Debug)]
pub struct ChunksMut<'a, T> { _private: () }
impl<'a, T> DoubleEndedIterator for ChunksMut<'a, T> {}
impl<T> ExactSizeIterator for ChunksMut<'_, T> {}
impl<'a, T> Iterator for ChunksMut<'a, T> { type Item = &'a mut [T]; }

#[derive(Debug)]
pub struct RChunks<'a, T> { _private: () }
impl<T> Clone for RChunks<'_, T> {}
impl<'a, T> DoubleEndedIterator for RChunks<'a, T> {}
impl<T> ExactSizeIterator for RChunks<'_, T> {}
impl<'a, T> Iterator for RChunks<'a, T> { type Item = &'a [T]; }

#[derive(Debug)]
pub struct RChunksExact<'a, T> { _private: () }

impl<'a, T> RChunksExact<'a, T> {
    pub fn remainder(&self) -> &'a [T];
}

impl<'a, T> Clone for RChunksExact<'a, T> {}
impl<'a, T> DoubleEndedIterator for RChunksExact<'a, T> {}
impl<'a, T> ExactSizeIterator for RChunksExact<'a, T> {}
impl<'a, T> Iterator for RChunksExact<'a, T> { type Item = &'a [T]; }

#[derive(Debug)]
pub struct RChunksExactMut<'a, T> { _private: () }

impl<'a, T> RChunksExactMut<'a, T> {
    pub fn into_remainder(self) -> &'a mut [T];
}

impl<'a, T> DoubleEndedIterator for RChunksExactMut<'a, T> {}
impl<T> ExactSizeIterator for RChunksExactMut<'_, T> {}
impl<'a, T> Iterator for RChunksExactMut<'a, T> { type Item = &'a mut [T]; }

#[derive(Debug)]
pub struct RChunksMut<'a, T> { _private: () }
impl<'a, T> DoubleEndedIterator for RChunksMut<'a, T> {}
impl<T> ExactSizeIterator for RChunksMut<'_, T> {}
impl<'a, T> Iterator for RChunksMut<'a, T> { type Item = &'a mut [T]; }

#[derive(Debug)]
pub struct Windows<'a, T> { _private: () }
impl<T> Clone for Windows<'_, T> {}
impl<'a, T> DoubleEndedIterator for Windows<'a, T> {}
impl<T> ExactSizeIterator for Windows<'_, T> {}
impl<'a, T> Iterator for Windows<'a, T> { type Item = &'a [T]; }
