use crate::clone::Clone;
use crate::cmp::{Ord, Ordering, PartialEq, PartialOrd};
use crate::default::Default;
use crate::iter::{
    Chain, Cloned, Copied, Cycle, DoubleEndedIterator, Enumerate, ExactSizeIterator, Extend, Filter, FilterMap,
    FlatMap, Flatten, FromIterator, Fuse, Inspect, IntoIterator, Map, MapWhile, Peekable, Product, Rev, Scan, Skip,
    SkipWhile, StepBy, Sum, Take, TakeWhile, Zip,
};
use crate::marker::{Copy, Sized};
use crate::ops::{FnMut, Try};
use crate::option::Option;

pub trait Iterator {
    type Item;
    fn next(&mut self) -> Option<Self::Item>;
    #[provided] fn size_hint(&self) -> (usize, Option<usize>);
    #[provided] fn count(self) -> usize where Self: Sized;
    #[provided] fn last(self) -> Option<Self::Item> where Self: Sized;
    #[provided] fn nth(&mut self, n: usize) -> Option<Self::Item>;
    #[provided] fn step_by(self, step: usize) -> StepBy<Self> where Self: Sized;
    #[provided]
    fn chain<U: IntoIterator<Item = Self::Item>>(self, other: U) -> Chain<Self, <U as IntoIterator>::IntoIter>
        where Self: Sized;
    #[provided] fn zip<U: IntoIterator>(self, other: U) -> Zip<Self, <U as IntoIterator>::IntoIter> where Self: Sized;
    #[provided] fn map<B, F: FnMut(Self::Item) -> B>(self, f: F) -> Map<Self, F> where Self: Sized;
    #[provided] fn for_each<F: FnMut(Self::Item)>(self, f: F) where Self: Sized;
    #[provided] fn filter<P: FnMut(&Self::Item) -> bool>(self, predicate: P) -> Filter<Self, P> where Self: Sized;
    #[provided] fn filter_map<B, F: FnMut(Self::Item) -> Option<B>>(self, f: F) -> FilterMap<Self, F> where Self: Sized;
    #[provided] fn enumerate(self) -> Enumerate<Self> where Self: Sized;
    #[provided] fn peekable(self) -> Peekable<Self> where Self: Sized;
    #[provided]
    fn skip_while<P: FnMut(&Self::Item) -> bool>(self, predicate: P) -> SkipWhile<Self, P> where Self: Sized;
    #[provided]
    fn take_while<P: FnMut(&Self::Item) -> bool>(self, predicate: P) -> TakeWhile<Self, P> where Self: Sized;
    #[provided]
    fn map_while<B, P: FnMut(Self::Item) -> Option<B>>(self, predicate: P) -> MapWhile<Self, P> where Self: Sized;
    #[provided] fn skip(self, n: usize) -> Skip<Self> where Self: Sized;
    #[provided] fn take(self, n: usize) -> Take<Self> where Self: Sized;
    #[provided]
    fn scan<St, B, F: FnMut(&mut St, Self::Item) -> Option<B>>(self, initial_state: St, f: F) -> Scan<Self, St, F>
        where Self: Sized;
    #[provided]
    fn flat_map<U: IntoIterator, F: FnMut(Self::Item) -> U>(self, f: F) -> FlatMap<Self, U, F> where Self: Sized;
    #[provided] fn flatten(self) -> Flatten<Self> where Self: Sized, Self::Item: IntoIterator;
    #[provided] fn fuse(self) -> Fuse<Self> where Self: Sized;
    #[provided] fn inspect<F: FnMut(&Self::Item)>(self, f: F) -> Inspect<Self, F> where Self: Sized;
    #[provided] fn by_ref(&mut self) -> &mut Self where Self: Sized;
    #[provided] fn collect<B: FromIterator<Self::Item>>(self) -> B where Self: Sized;
    #[provided]
    fn partition<B: Default + Extend<Self::Item>, F: FnMut(&Self::Item) -> bool>(self, f: F) -> (B, B)
        where Self: Sized;
    #[provided]
    fn try_fold<B, F: FnMut(B, Self::Item) -> R, R: Try<Output = B>>(&mut self, init: B, f: F) -> R where Self: Sized;
    #[provided] fn try_for_each<F: FnMut(Self::Item) -> R, R: Try<Output = ()>>(&mut self, f: F) -> R where Self: Sized;
    #[provided] fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B where Self: Sized;
    #[provided]
    fn reduce<F: FnMut(Self::Item, Self::Item) -> Self::Item>(self, f: F) -> Option<Self::Item> where Self: Sized;
    #[provided] fn all<F: FnMut(Self::Item) -> bool>(&mut self, f: F) -> bool where Self: Sized;
    #[provided] fn any<F: FnMut(Self::Item) -> bool>(&mut self, f: F) -> bool where Self: Sized;
    #[provided] fn find<P: FnMut(&Self::Item) -> bool>(&mut self, predicate: P) -> Option<Self::Item> where Self: Sized;
    #[provided] fn find_map<B, F: FnMut(Self::Item) -> Option<B>>(&mut self, f: F) -> Option<B> where Self: Sized;
    #[provided] fn position<P: FnMut(Self::Item) -> bool>(&mut self, predicate: P) -> Option<usize> where Self: Sized;
    #[provided]
    fn rposition<P: FnMut(Self::Item) -> bool>(&mut self, predicate: P) -> Option<usize>
        where Self: Sized + ExactSizeIterator + DoubleEndedIterator;
    #[provided] fn max(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord;
    #[provided] fn min(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord;
    #[provided] fn max_by_key<B: Ord, F: FnMut(&Self::Item) -> B>(self, f: F) -> Option<Self::Item> where Self: Sized;
    #[provided]
    fn max_by<F: FnMut(&Self::Item, &Self::Item) -> Ordering>(self, compare: F) -> Option<Self::Item> where Self: Sized;
    #[provided] fn min_by_key<B: Ord, F: FnMut(&Self::Item) -> B>(self, f: F) -> Option<Self::Item> where Self: Sized;
    #[provided]
    fn min_by<F: FnMut(&Self::Item, &Self::Item) -> Ordering>(self, compare: F) -> Option<Self::Item> where Self: Sized;
    #[provided] fn rev(self) -> Rev<Self> where Self: Sized + DoubleEndedIterator;
    #[provided]
    fn unzip<A, B, FromA: Default + Extend<A>, FromB: Default + Extend<B>>(self) -> (FromA, FromB)
        where Self: Sized + Iterator<Item = (A, B)>;
    #[provided] fn copied<'a, T: Copy>(self) -> Copied<Self> where Self: Sized + Iterator<Item = &'a T>;
    #[provided] fn cloned<'a, T: Clone>(self) -> Cloned<Self> where Self: Sized + Iterator<Item = &'a T>;
    #[provided] fn cycle(self) -> Cycle<Self> where Self: Sized + Clone;
    #[provided] fn sum<S: Sum<Self::Item>>(self) -> S where Self: Sized;
    #[provided] fn product<P: Product<Self::Item>>(self) -> P where Self: Sized;
    #[provided]
    fn cmp<I: IntoIterator<Item = Self::Item>>(self, other: I) -> Ordering where Self::Item: Ord, Self: Sized;
    #[provided]
    fn partial_cmp<I: IntoIterator>(self, other: I) -> Option<Ordering>
        where Self::Item: PartialOrd<<I as IntoIterator>::Item>, Self: Sized;
    #[provided]
    fn eq<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialEq<<I as IntoIterator>::Item>, Self: Sized;
    #[provided]
    fn ne<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialEq<<I as IntoIterator>::Item>, Self: Sized;
    #[provided]
    fn lt<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialOrd<<I as IntoIterator>::Item>, Self: Sized;
    #[provided]
    fn le<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialOrd<<I as IntoIterator>::Item>, Self: Sized;
    #[provided]
    fn gt<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialOrd<<I as IntoIterator>::Item>, Self: Sized;
    #[provided]
    fn ge<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialOrd<<I as IntoIterator>::Item>, Self: Sized;
    #[provided] fn is_sorted(self) -> bool where Self: Sized, Self::Item: PartialOrd;
    #[provided] fn is_sorted_by<F: FnMut(&Self::Item, &Self::Item) -> bool>(self, compare: F) -> bool where Self: Sized;
    #[provided] fn is_sorted_by_key<F: FnMut(Self::Item) -> K, K: PartialOrd>(self, f: F) -> bool where Self: Sized;
}
