use crate::clone::Clone;
use crate::cmp::{Eq, Ord, PartialEq, PartialOrd};
use crate::default::Default;
use crate::fmt::{Debug, Display};
use crate::hash::Hash;
use crate::marker::Copy;
use crate::ops::{BitAnd, BitOr, BitXor, FnOnce, Not};
use crate::option::Option;
use crate::str::{FromStr, ParseBoolError};

impl bool {
    pub fn then_some<T>(self, t: T) -> Option<T>;
    pub fn then<T, F: FnOnce() -> T>(self, f: F) -> Option<T>;
}

impl BitAnd for bool { type Output = bool; }
impl BitAnd<&bool> for &bool { type Output = bool; }
impl BitAnd<&bool> for bool { type Output = bool; }
impl BitAnd<bool> for &bool { type Output = bool; }
impl BitOr for bool { type Output = bool; }
impl BitOr<&bool> for &bool { type Output = bool; }
impl BitOr<&bool> for bool { type Output = bool; }
impl BitOr<bool> for &bool { type Output = bool; }
impl BitXor for bool { type Output = bool; }
impl BitXor<&bool> for &bool { type Output = bool; }
impl BitXor<&bool> for bool { type Output = bool; }
impl BitXor<bool> for &bool { type Output = bool; }
impl Clone for bool {}
impl Copy for bool {}
impl Debug for bool {}
impl Default for bool {}
impl Display for bool {}
impl Eq for bool {}
impl FromStr for bool { type Err = ParseBoolError; }
impl Hash for bool {}
impl Not for &bool { type Output = bool; }
impl Not for bool { type Output = bool; }
impl Ord for bool {}
impl PartialEq for bool {}
impl PartialOrd for bool {}
