use crate::clone::Clone;
use crate::cmp::{Eq, Ord, PartialOrd};
use crate::convert::TryFrom;
use crate::fmt::{Debug, Display};
use crate::hash::Hash;
use crate::marker::Copy;
use crate::num::{ParseIntError, TryFromIntError, ZeroablePrimitive};
use crate::ops::{BitOr, Neg};
use crate::option::Option;
use crate::str::FromStr;

#[derive(PartialEq)]
pub struct NonZero<T: ZeroablePrimitive>(());

impl<T: ZeroablePrimitive> NonZero<T> {
    pub fn new(n: T) -> Option<NonZero<T>>;
    pub unsafe fn new_unchecked(n: T) -> NonZero<T>;
    pub fn get(self) -> T;
}

impl NonZero<Int> {
    pub const MIN: NonZero<Int>;
    pub const MAX: NonZero<Int>;
    pub const BITS: u32;
    pub fn leading_zeros(self) -> u32;
    pub fn trailing_zeros(self) -> u32;
    pub fn count_ones(self) -> NonZero<u32>;
    pub fn checked_mul(self, other: NonZero<Int>) -> Option<NonZero<Int>>;
    pub fn saturating_mul(self, other: NonZero<Int>) -> NonZero<Int>;
    pub fn checked_pow(self, other: u32) -> Option<NonZero<Int>>;
    pub fn saturating_pow(self, other: u32) -> NonZero<Int>;
}

impl NonZero<Unsigned> {
    pub fn checked_add(self, other: Unsigned) -> Option<NonZero<Unsigned>>;
    pub fn saturating_add(self, other: Unsigned) -> NonZero<Unsigned>;
    pub fn checked_next_power_of_two(self) -> Option<NonZero<Unsigned>>;
    pub fn is_power_of_two(self) -> bool;
    pub fn ilog2(self) -> u32;
    pub fn ilog10(self) -> u32;
    pub fn isqrt(self) -> NonZero<Unsigned>;
    pub fn midpoint(self, rhs: NonZero<Unsigned>) -> NonZero<Unsigned>;
    pub fn div_ceil(self, rhs: NonZero<Unsigned>) -> NonZero<Unsigned>;
}

impl NonZero<Signed> {
    pub fn abs(self) -> NonZero<Signed>;
    pub fn checked_abs(self) -> Option<NonZero<Signed>>;
    pub fn overflowing_abs(self) -> (NonZero<Signed>, bool);
    pub fn saturating_abs(self) -> NonZero<Signed>;
    pub fn wrapping_abs(self) -> NonZero<Signed>;
    pub fn checked_neg(self) -> Option<NonZero<Signed>>;
    pub fn overflowing_neg(self) -> (NonZero<Signed>, bool);
    pub fn saturating_neg(self) -> NonZero<Signed>;
    pub fn wrapping_neg(self) -> NonZero<Signed>;
    pub fn is_positive(self) -> bool;
    pub fn is_negative(self) -> bool;
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOr<T> for NonZero<T> { type Output = NonZero<T>; }
impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOr for NonZero<T> { type Output = NonZero<T>; }
impl<T: ZeroablePrimitive> Clone for NonZero<T> {}
impl<T: ZeroablePrimitive> Copy for NonZero<T> {}
impl<T: ZeroablePrimitive + Debug> Debug for NonZero<T> {}
impl<T: ZeroablePrimitive + Display> Display for NonZero<T> {}
impl<T: ZeroablePrimitive + Eq> Eq for NonZero<T> {}
impl FromStr for NonZero<Int> { type Err = ParseIntError; }
impl Neg for NonZero<Signed> { type Output = NonZero<Signed>; }
impl<T: ZeroablePrimitive + Hash> Hash for NonZero<T> {}
impl<T: ZeroablePrimitive + Ord> Ord for NonZero<T> {}
impl<T: ZeroablePrimitive + PartialOrd> PartialOrd for NonZero<T> {}
impl TryFrom<Int> for NonZero<Int> { type Error = TryFromIntError; }
