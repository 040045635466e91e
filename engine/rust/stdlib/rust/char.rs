use crate::clone::Clone;
use crate::error::Error;
use crate::fmt::{Debug, Display};
use crate::iter::{DoubleEndedIterator, ExactSizeIterator, IntoIterator, Iterator};
use crate::option::Option;
use crate::result::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CharTryFromError(());
impl Display for CharTryFromError {}
impl Error for CharTryFromError {}

pub struct DecodeUtf16<I: Iterator<Item = u16>> { _private: () }
impl<I: Clone + Iterator<Item = u16>> Clone for DecodeUtf16<I> {}
impl<I: Debug + Iterator<Item = u16>> Debug for DecodeUtf16<I> {}
impl<I: Iterator<Item = u16>> Iterator for DecodeUtf16<I> { type Item = Result<char, DecodeUtf16Error>; }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodeUtf16Error { _private: () }

impl DecodeUtf16Error {
    pub fn unpaired_surrogate(&self) -> u16;
}

impl Display for DecodeUtf16Error {}
impl Error for DecodeUtf16Error {}

#[derive(Clone, Debug)]
pub struct EscapeDebug(());
impl Display for EscapeDebug {}
impl ExactSizeIterator for EscapeDebug {}
impl Iterator for EscapeDebug { type Item = char; }

#[derive(Clone, Debug)]
pub struct EscapeDefault(());
impl Display for EscapeDefault {}
impl ExactSizeIterator for EscapeDefault {}
impl Iterator for EscapeDefault { type Item = char; }

#[derive(Clone, Debug)]
pub struct EscapeUnicode(());
impl Display for EscapeUnicode {}
impl ExactSizeIterator for EscapeUnicode {}
impl Iterator for EscapeUnicode { type Item = char; }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseCharError { _private: () }
impl Display for ParseCharError {}
impl Error for ParseCharError {}

#[derive(Clone, Debug)]
pub struct ToLowercase(());
impl Display for ToLowercase {}
impl DoubleEndedIterator for ToLowercase {}
impl ExactSizeIterator for ToLowercase {}
impl Iterator for ToLowercase { type Item = char; }

#[derive(Clone, Debug)]
pub struct ToUppercase(());
impl Display for ToUppercase {}
impl DoubleEndedIterator for ToUppercase {}
impl ExactSizeIterator for ToUppercase {}
impl Iterator for ToUppercase { type Item = char; }

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryFromCharError(());
impl Display for TryFromCharError {}
impl Error for TryFromCharError {}

pub const MAX: char = '\u{10FFFF}';
pub const REPLACEMENT_CHARACTER: char = '\u{FFFD}';
pub const UNICODE_VERSION: (u8, u8, u8);

pub fn decode_utf16<I: IntoIterator<Item = u16>>(iter: I) -> DecodeUtf16<<I as IntoIterator>::IntoIter>;
pub fn from_digit(num: u32, radix: u32) -> Option<char>;
pub fn from_u32(i: u32) -> Option<char>;
pub unsafe fn from_u32_unchecked(i: u32) -> char;
