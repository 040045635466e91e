use crate::clone::Clone;
use crate::fmt::Debug;
use crate::iter::{DoubleEndedIterator, Iterator};
use crate::str::pattern::Pattern;

pub struct RSplit<'a, P: Pattern>(());
impl<'a, P: Pattern> Clone for RSplit<'a, P> where <P as Pattern>::Searcher<'a>: Clone {}
impl<'a, P: Pattern> Debug for RSplit<'a, P> where <P as Pattern>::Searcher<'a>: Debug {}
impl<'a, P: Pattern> DoubleEndedIterator for RSplit<'a, P> {}
impl<'a, P: Pattern> Iterator for RSplit<'a, P> { type Item = &'a str; }

pub struct RSplitN<'a, P: Pattern>(());
impl<'a, P: Pattern> Clone for RSplitN<'a, P> where <P as Pattern>::Searcher<'a>: Clone {}
impl<'a, P: Pattern> Debug for RSplitN<'a, P> where <P as Pattern>::Searcher<'a>: Debug {}
impl<'a, P: Pattern> Iterator for RSplitN<'a, P> { type Item = &'a str; }

pub struct RSplitTerminator<'a, P: Pattern>(());
impl<'a, P: Pattern> Clone for RSplitTerminator<'a, P> where <P as Pattern>::Searcher<'a>: Clone {}
impl<'a, P: Pattern> Debug for RSplitTerminator<'a, P> where <P as Pattern>::Searcher<'a>: Debug {}
impl<'a, P: Pattern> DoubleEndedIterator for RSplitTerminator<'a, P> {}
impl<'a, P: Pattern> Iterator for RSplitTerminator<'a, P> { type Item = &'a str; }

pub struct Split<'a, P: Pattern>(());
impl<'a, P: Pattern> Clone for Split<'a, P> where <P as Pattern>::Searcher<'a>: Clone {}
impl<'a, P: Pattern> Debug for Split<'a, P> where <P as Pattern>::Searcher<'a>: Debug {}
impl<'a, P: Pattern> DoubleEndedIterator for Split<'a, P> {}
impl<'a, P: Pattern> Iterator for Split<'a, P> { type Item = &'a str; }

#[derive(Clone, Debug)]
pub struct SplitAsciiWhitespace<'a> { _private: () }
impl<'a> DoubleEndedIterator for SplitAsciiWhitespace<'a> {}
impl<'a> Iterator for SplitAsciiWhitespace<'a> { type Item = &'a str; }

pub struct SplitInclusive<'a, P: Pattern>(());
impl<'a, P: Pattern> Clone for SplitInclusive<'a, P> where <P as Pattern>::Searcher<'a>: Clone {}
impl<'a, P: Pattern> Debug for SplitInclusive<'a, P> where <P as Pattern>::Searcher<'a>: Debug {}
impl<'a, P: Pattern> DoubleEndedIterator for SplitInclusive<'a, P> {}
impl<'a, P: Pattern> Iterator for SplitInclusive<'a, P> { type Item = &'a str; }

pub struct SplitN<'a, P: Pattern>(());
impl<'a, P: Pattern> Clone for SplitN<'a, P> where <P as Pattern>::Searcher<'a>: Clone {}
impl<'a, P: Pattern> Debug for SplitN<'a, P> where <P as Pattern>::Searcher<'a>: Debug {}
impl<'a, P: Pattern> Iterator for SplitN<'a, P> { type Item = &'a str; }

pub struct SplitTerminator<'a, P: Pattern>(());
impl<'a, P: Pattern> Clone for SplitTerminator<'a, P> where <P as Pattern>::Searcher<'a>: Clone {}
impl<'a, P: Pattern> Debug for SplitTerminator<'a, P> where <P as Pattern>::Searcher<'a>: Debug {}
impl<'a, P: Pattern> DoubleEndedIterator for SplitTerminator<'a, P> {}
impl<'a, P: Pattern> Iterator for SplitTerminator<'a, P> { type Item = &'a str; }

#[derive(Clone, Debug)]
pub struct SplitWhitespace<'a> { _private: () }
impl<'a> DoubleEndedIterator for SplitWhitespace<'a> {}
impl<'a> Iterator for SplitWhitespace<'a> { type Item = &'a str; }
