use crate::clone::Clone;
use crate::fmt::{Debug, Display};
use crate::iter::{DoubleEndedIterator, ExactSizeIterator, Iterator};
use crate::str::Utf8Chunk;
use crate::str::pattern::Pattern;

#[derive(Clone, Debug)]
pub struct Bytes<'a>(());
impl DoubleEndedIterator for Bytes<'_> {}
impl ExactSizeIterator for Bytes<'_> {}
impl Iterator for Bytes<'_> { type Item = u8; }

#[derive(Clone, Debug)]
pub struct CharIndices<'a> { _private: () }

impl<'a> CharIndices<'a> {
    pub fn as_str(&self) -> &'a str;
    pub fn offset(&self) -> usize;
}

impl<'a> DoubleEndedIterator for CharIndices<'a> {}
impl<'a> Iterator for CharIndices<'a> { type Item = (usize, char); }

#[derive(Clone, Debug)]
pub struct Chars<'a> { _private: () }

impl<'a> Chars<'a> {
    pub fn as_str(&self) -> &'a str;
}

impl<'a> DoubleEndedIterator for Chars<'a> {}
impl<'a> Iterator for Chars<'a> { type Item = char; }

#[derive(Clone, Debug)]
pub struct EncodeUtf16<'a> { _private: () }
impl<'a> Iterator for EncodeUtf16<'a> { type Item = u16; }

#[derive(Clone, Debug)]
pub struct EscapeDebug<'a> { _private: () }
impl<'a> Display for EscapeDebug<'a> {}
impl<'a> Iterator for EscapeDebug<'a> { type Item = char; }

#[derive(Clone, Debug)]
pub struct EscapeDefault<'a> { _private: () }
impl<'a> Display for EscapeDefault<'a> {}
impl<'a> Iterator for EscapeDefault<'a> { type Item = char; }

#[derive(Clone, Debug)]
pub struct EscapeUnicode<'a> { _private: () }
impl<'a> Display for EscapeUnicode<'a> {}
impl<'a> Iterator for EscapeUnicode<'a> { type Item = char; }

#[derive(Clone, Debug)]
pub struct Lines<'a>(());
impl<'a> DoubleEndedIterator for Lines<'a> {}
impl<'a> Iterator for Lines<'a> { type Item = &'a str; }

#[derive(Clone, Debug)]
pub struct LinesAny<'a>(());
impl<'a> DoubleEndedIterator for LinesAny<'a> {}
impl<'a> Iterator for LinesAny<'a> { type Item = &'a str; }

pub struct MatchIndices<'a, P: Pattern>(());
impl<'a, P: Pattern> Clone for MatchIndices<'a, P> where <P as Pattern>::Searcher<'a>: Clone {}
impl<'a, P: Pattern> Debug for MatchIndices<'a, P> where <P as Pattern>::Searcher<'a>: Debug {}
impl<'a, P: Pattern> DoubleEndedIterator for MatchIndices<'a, P> {}
impl<'a, P: Pattern> Iterator for MatchIndices<'a, P> { type Item = (usize, &'a str); }

pub struct Matches<'a, P: Pattern>(());
impl<'a, P: Pattern> Clone for Matches<'a, P> where <P as Pattern>::Searcher<'a>: Clone {}
impl<'a, P: Pattern> Debug for Matches<'a, P> where <P as Pattern>::Searcher<'a>: Debug {}
impl<'a, P: Pattern> DoubleEndedIterator for Matches<'a, P> {}
impl<'a, P: Pattern> Iterator for Matches<'a, P> { type Item = &'a str; }

pub struct RMatchIndices<'a, P: Pattern>(());
impl<'a, P: Pattern> Clone for RMatchIndices<'a, P> where <P as Pattern>::Searcher<'a>: Clone {}
impl<'a, P: Pattern> Debug for RMatchIndices<'a, P> where <P as Pattern>::Searcher<'a>: Debug {}
impl<'a, P: Pattern> DoubleEndedIterator for RMatchIndices<'a, P> {}
impl<'a, P: Pattern> Iterator for RMatchIndices<'a, P> { type Item = (usize, &'a str); }

pub struct RMatches<'a, P: Pattern>(());
impl<'a, P: Pattern> Clone for RMatches<'a, P> where <P as Pattern>::Searcher<'a>: Clone {}
impl<'a, P: Pattern> Debug for RMatches<'a, P> where <P as Pattern>::Searcher<'a>: Debug {}
impl<'a, P: Pattern> DoubleEndedIterator for RMatches<'a, P> {}
impl<'a, P: Pattern> Iterator for RMatches<'a, P> { type Item = &'a str; }

#[derive(Clone, Debug)]
pub struct Utf8Chunks<'a> { _private: () }
impl<'a> Iterator for Utf8Chunks<'a> { type Item = Utf8Chunk<'a>; }
