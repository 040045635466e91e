use crate::clone::Clone;
use crate::cmp::PartialEq;
use crate::default::Default;
use crate::fmt::Debug;
use crate::iter::{DoubleEndedIterator, ExactSizeIterator, IntoIterator, Iterator, Repeat, RepeatWith};
use crate::marker::{Copy, Sized};
use crate::ops::{FnMut, FnOnce};
use crate::option::Option;
use crate::result::Result;

#[derive(Clone, Debug, Default)]
pub struct Chain<A, B> { _private: () }
impl<A: DoubleEndedIterator, B: DoubleEndedIterator<Item = <A as Iterator>::Item>> DoubleEndedIterator
    for Chain<A, B> {}
impl<A: Iterator, B: Iterator<Item = <A as Iterator>::Item>> Iterator for Chain<A, B> {
    type Item = <A as Iterator>::Item;
}

#[derive(Clone, Debug, Default)]
pub struct Cloned<I> { _private: () }
impl<'a, I: DoubleEndedIterator<Item = &'a T>, T: Clone> DoubleEndedIterator for Cloned<I> {}
impl<'a, I: ExactSizeIterator<Item = &'a T>, T: Clone> ExactSizeIterator for Cloned<I> {}
impl<'a, I: Iterator<Item = &'a T>, T: Clone> Iterator for Cloned<I> { type Item = T; }

#[derive(Clone, Debug, Default)]
pub struct Copied<I> { _private: () }
impl<'a, I: DoubleEndedIterator<Item = &'a T>, T: Copy> DoubleEndedIterator for Copied<I> {}
impl<'a, I: ExactSizeIterator<Item = &'a T>, T: Copy> ExactSizeIterator for Copied<I> {}
impl<'a, I: Iterator<Item = &'a T>, T: Copy> Iterator for Copied<I> { type Item = T; }

#[derive(Clone, Debug)]
pub struct Cycle<I> { _private: () }
impl<I: Clone + Iterator> Iterator for Cycle<I> { type Item = <I as Iterator>::Item; }

#[derive(Clone, Debug, Default)]
pub struct Enumerate<I> { _private: () }
impl<I: ExactSizeIterator + DoubleEndedIterator> DoubleEndedIterator for Enumerate<I> {}
impl<I: ExactSizeIterator> ExactSizeIterator for Enumerate<I> {}
impl<I: Iterator> Iterator for Enumerate<I> { type Item = (usize, <I as Iterator>::Item); }

#[derive(Clone)]
pub struct Filter<I, P> { _private: () }
impl<I: Debug, P> Debug for Filter<I, P> {}
impl<I: DoubleEndedIterator, P: FnMut(&<I as Iterator>::Item) -> bool> DoubleEndedIterator for Filter<I, P> {}
impl<I: Iterator, P: FnMut(&<I as Iterator>::Item) -> bool> Iterator for Filter<I, P> {
    type Item = <I as Iterator>::Item;
}

#[derive(Clone)]
pub struct FilterMap<I, F> { _private: () }
impl<I: Debug, F> Debug for FilterMap<I, F> {}
impl<B, I: DoubleEndedIterator, F: FnMut(<I as Iterator>::Item) -> Option<B>> DoubleEndedIterator for FilterMap<I, F> {}
impl<B, I: Iterator, F: FnMut(<I as Iterator>::Item) -> Option<B>> Iterator for FilterMap<I, F> { type Item = B; }

pub struct FlatMap<I, U: IntoIterator, F> { _private: () }
impl<I: Clone, U: Clone + IntoIterator, F: Clone> Clone for FlatMap<I, U, F>
    where <U as IntoIterator>::IntoIter: Clone {}
impl<I: Debug, U: IntoIterator, F> Debug for FlatMap<I, U, F> where <U as IntoIterator>::IntoIter: Debug {}
impl<I: DoubleEndedIterator, U: IntoIterator, F: FnMut(<I as Iterator>::Item) -> U> DoubleEndedIterator
    for FlatMap<I, U, F>
    where <U as IntoIterator>::IntoIter: DoubleEndedIterator {}
impl<I: Iterator, U: IntoIterator, F: FnMut(<I as Iterator>::Item) -> U> Iterator for FlatMap<I, U, F> {
    type Item = <U as IntoIterator>::Item;
}

pub struct Flatten<I: Iterator> where <I as Iterator>::Item: IntoIterator { _private: () }
impl<I: Clone + Iterator, U: Clone + Iterator> Clone for Flatten<I>
    where <I as Iterator>::Item: IntoIterator<IntoIter = U, Item = <U as Iterator>::Item> {}
impl<I: Debug + Iterator, U: Debug + Iterator> Debug for Flatten<I>
    where <I as Iterator>::Item: IntoIterator<IntoIter = U, Item = <U as Iterator>::Item> {}
impl<I: Default + Iterator> Default for Flatten<I> where <I as Iterator>::Item: IntoIterator {}
impl<I: DoubleEndedIterator, U: DoubleEndedIterator> DoubleEndedIterator for Flatten<I>
    where <I as Iterator>::Item: IntoIterator<IntoIter = U, Item = <U as Iterator>::Item> {}
impl<I: Iterator, U: Iterator> Iterator for Flatten<I>
    where <I as Iterator>::Item: IntoIterator<IntoIter = U, Item = <U as Iterator>::Item> {
    type Item = <U as Iterator>::Item;
}

#[derive(Clone, Debug, Default)]
pub struct Fuse<I> { _private: () }
impl<I: DoubleEndedIterator> DoubleEndedIterator for Fuse<I> {}
impl<I: ExactSizeIterator> ExactSizeIterator for Fuse<I> {}
impl<I: Iterator> Iterator for Fuse<I> { type Item = <I as Iterator>::Item; }

#[derive(Clone)]
pub struct Inspect<I, F> { _private: () }
impl<I: Debug, F> Debug for Inspect<I, F> {}
impl<I: DoubleEndedIterator, F: FnMut(&<I as Iterator>::Item)> DoubleEndedIterator for Inspect<I, F> {}
impl<I: ExactSizeIterator, F: FnMut(&<I as Iterator>::Item)> ExactSizeIterator for Inspect<I, F> {}
impl<I: Iterator, F: FnMut(&<I as Iterator>::Item)> Iterator for Inspect<I, F> { type Item = <I as Iterator>::Item; }

#[derive(Clone)]
pub struct Map<I, F> { _private: () }
impl<I: Debug, F> Debug for Map<I, F> {}
impl<B, I: DoubleEndedIterator, F: FnMut(<I as Iterator>::Item) -> B> DoubleEndedIterator for Map<I, F> {}
impl<B, I: ExactSizeIterator, F: FnMut(<I as Iterator>::Item) -> B> ExactSizeIterator for Map<I, F> {}
impl<B, I: Iterator, F: FnMut(<I as Iterator>::Item) -> B> Iterator for Map<I, F> { type Item = B; }

#[derive(Clone)]
pub struct MapWhile<I, P> { _private: () }
impl<I: Debug, P> Debug for MapWhile<I, P> {}
impl<B, I: Iterator, P: FnMut(<I as Iterator>::Item) -> Option<B>> Iterator for MapWhile<I, P> { type Item = B; }

pub struct Peekable<I: Iterator> { _private: () }

impl<I: Iterator> Peekable<I> {
    pub fn peek(&mut self) -> Option<&<I as Iterator>::Item>;
    pub fn peek_mut(&mut self) -> Option<&mut <I as Iterator>::Item>;
    pub fn next_if(&mut self, func: impl FnOnce(&<I as Iterator>::Item) -> bool) -> Option<<I as Iterator>::Item>;
    pub fn next_if_eq<T: ?Sized>(&mut self, expected: &T) -> Option<<I as Iterator>::Item>
        where <I as Iterator>::Item: PartialEq<T>;
    pub fn next_if_map<R>(&mut self, f: impl FnOnce(<I as Iterator>::Item) -> Result<R, <I as Iterator>::Item>)
        -> Option<R>;
    pub fn next_if_map_mut<R>(&mut self, f: impl FnOnce(&mut <I as Iterator>::Item) -> Option<R>) -> Option<R>;
}

impl<I: Clone + Iterator> Clone for Peekable<I> where <I as Iterator>::Item: Clone {}
impl<I: Debug + Iterator> Debug for Peekable<I> where <I as Iterator>::Item: Debug {}
impl<I: DoubleEndedIterator> DoubleEndedIterator for Peekable<I> {}
impl<I: ExactSizeIterator> ExactSizeIterator for Peekable<I> {}
impl<I: Iterator> Iterator for Peekable<I> { type Item = <I as Iterator>::Item; }

#[derive(Clone, Debug, Default)]
pub struct Rev<T> { _private: () }
impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> {}
impl<I: ExactSizeIterator + DoubleEndedIterator> ExactSizeIterator for Rev<I> {}
impl<I: DoubleEndedIterator> Iterator for Rev<I> { type Item = <I as Iterator>::Item; }

#[derive(Clone)]
pub struct Scan<I, St, F> { _private: () }
impl<I: Debug, St: Debug, F> Debug for Scan<I, St, F> {}
impl<B, I: Iterator, St, F: FnMut(&mut St, <I as Iterator>::Item) -> Option<B>> Iterator for Scan<I, St, F> {
    type Item = B;
}

#[derive(Clone, Debug)]
pub struct Skip<I> { _private: () }
impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Skip<I> {}
impl<I: ExactSizeIterator> ExactSizeIterator for Skip<I> {}
impl<I: Iterator> Iterator for Skip<I> { type Item = <I as Iterator>::Item; }

#[derive(Clone)]
pub struct SkipWhile<I, P> { _private: () }
impl<I: Debug, P> Debug for SkipWhile<I, P> {}
impl<I: Iterator, P: FnMut(&<I as Iterator>::Item) -> bool> Iterator for SkipWhile<I, P> {
    type Item = <I as Iterator>::Item;
}

#[derive(Clone, Debug)]
pub struct StepBy<I> { _private: () }
impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for StepBy<I> {}
impl<I: ExactSizeIterator> ExactSizeIterator for StepBy<I> {}
impl<I: Iterator> Iterator for StepBy<I> { type Item = <I as Iterator>::Item; }

#[derive(Clone, Debug)]
pub struct Take<I> { _private: () }
impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Take<I> {}
impl<T: Clone> DoubleEndedIterator for Take<Repeat<T>> {}
impl<I: ExactSizeIterator> ExactSizeIterator for Take<I> {}
impl<T: Clone> ExactSizeIterator for Take<Repeat<T>> {}
impl<F: FnMut() -> A, A> ExactSizeIterator for Take<RepeatWith<F>> {}
impl<I: Iterator> Iterator for Take<I> { type Item = <I as Iterator>::Item; }

#[derive(Clone)]
pub struct TakeWhile<I, P> { _private: () }
impl<I: Debug, P> Debug for TakeWhile<I, P> {}
impl<I: Iterator, P: FnMut(&<I as Iterator>::Item) -> bool> Iterator for TakeWhile<I, P> {
    type Item = <I as Iterator>::Item;
}

#[derive(Clone, Debug)]
pub struct Zip<A, B> { _private: () }
impl<A: DoubleEndedIterator + ExactSizeIterator, B: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator
    for Zip<A, B> {}
impl<A: ExactSizeIterator, B: ExactSizeIterator> ExactSizeIterator for Zip<A, B> {}
impl<A: Iterator, B: Iterator> Iterator for Zip<A, B> { type Item = (<A as Iterator>::Item, <B as Iterator>::Item); }
