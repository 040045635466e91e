use crate::fmt::Display;
use crate::iter::{DoubleEndedIterator, ExactSizeIterator, Iterator};

#[derive(Clone, Debug)]
pub struct EscapeDefault(());
impl Display for EscapeDefault {}
impl DoubleEndedIterator for EscapeDefault {}
impl ExactSizeIterator for EscapeDefault {}
impl Iterator for EscapeDefault { type Item = u8; }

pub fn escape_default(c: u8) -> EscapeDefault;
