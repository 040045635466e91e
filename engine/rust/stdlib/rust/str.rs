pub mod pattern;

mod errors;
mod iterators;
mod splits;

pub use self::errors::{ParseBoolError, Utf8Error};
pub use self::iterators::{
    Bytes, CharIndices, Chars, EncodeUtf16, EscapeDebug, EscapeDefault, EscapeUnicode, Lines, LinesAny,
    MatchIndices, Matches, RMatchIndices, RMatches, Utf8Chunks,
};
pub use self::splits::{
    RSplit, RSplitN, RSplitTerminator, Split, SplitAsciiWhitespace, SplitInclusive, SplitN, SplitTerminator,
    SplitWhitespace,
};

use crate::boxed::Box;
use crate::marker::Sized;
use crate::result::Result;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Utf8Chunk<'a> { _private: () }

impl<'a> Utf8Chunk<'a> {
    pub fn valid(&self) -> &'a str;
    pub fn invalid(&self) -> &'a [u8];
}

pub trait FromStr: Sized {
    type Err;
    fn from_str(s: &str) -> Result<Self, Self::Err>;
}

pub unsafe fn from_boxed_utf8_unchecked(v: Box<[u8]>) -> Box<str>;
pub fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error>;
pub fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error>;
pub unsafe fn from_utf8_unchecked(v: &[u8]) -> &str;
pub unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str;
