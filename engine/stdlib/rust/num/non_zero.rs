use crate::clone::Clone;
use crate::cmp::{Eq, Ord, PartialOrd};
use crate::convert::TryFrom;
use crate::fmt::{Debug, Display};
use crate::hash::Hash;
use crate::marker::Copy;
use crate::num::{ParseIntError, TryFromIntError, ZeroablePrimitive};
use crate::ops::BitOr;
use crate::option::Option;
use crate::str::FromStr;

#[derive(PartialEq)]
pub struct NonZero<T: ZeroablePrimitive>(());

impl<T: ZeroablePrimitive> NonZero<T> {
    pub fn new(n: T) -> Option<NonZero<T>>;
    pub unsafe fn new_unchecked(n: T) -> NonZero<T>;
    pub fn get(self) -> T;
}

impl NonZero<u8> {
    pub const MIN: NonZero<u8>;
    pub const MAX: NonZero<u8>;
    pub fn checked_add(self, other: u8) -> Option<NonZero<u8>>;
    pub fn checked_mul(self, other: NonZero<u8>) -> Option<NonZero<u8>>;
}

impl NonZero<u16> {
    pub const MIN: NonZero<u16>;
    pub const MAX: NonZero<u16>;
    pub fn checked_add(self, other: u16) -> Option<NonZero<u16>>;
    pub fn checked_mul(self, other: NonZero<u16>) -> Option<NonZero<u16>>;
}

impl NonZero<u32> {
    pub const MIN: NonZero<u32>;
    pub const MAX: NonZero<u32>;
    pub fn checked_add(self, other: u32) -> Option<NonZero<u32>>;
    pub fn checked_mul(self, other: NonZero<u32>) -> Option<NonZero<u32>>;
}

impl NonZero<u64> {
    pub const MIN: NonZero<u64>;
    pub const MAX: NonZero<u64>;
    pub fn checked_add(self, other: u64) -> Option<NonZero<u64>>;
    pub fn checked_mul(self, other: NonZero<u64>) -> Option<NonZero<u64>>;
}

impl NonZero<u128> {
    pub const MIN: NonZero<u128>;
    pub const MAX: NonZero<u128>;
    pub fn checked_add(self, other: u128) -> Option<NonZero<u128>>;
    pub fn checked_mul(self, other: NonZero<u128>) -> Option<NonZero<u128>>;
}

impl NonZero<usize> {
    pub const MIN: NonZero<usize>;
    pub const MAX: NonZero<usize>;
    pub fn checked_add(self, other: usize) -> Option<NonZero<usize>>;
    pub fn checked_mul(self, other: NonZero<usize>) -> Option<NonZero<usize>>;
}

impl NonZero<i8> {
    pub const MIN: NonZero<i8>;
    pub const MAX: NonZero<i8>;
    pub fn checked_mul(self, other: NonZero<i8>) -> Option<NonZero<i8>>;
}

impl NonZero<i16> {
    pub const MIN: NonZero<i16>;
    pub const MAX: NonZero<i16>;
    pub fn checked_mul(self, other: NonZero<i16>) -> Option<NonZero<i16>>;
}

impl NonZero<i32> {
    pub const MIN: NonZero<i32>;
    pub const MAX: NonZero<i32>;
    pub fn checked_mul(self, other: NonZero<i32>) -> Option<NonZero<i32>>;
}

impl NonZero<i64> {
    pub const MIN: NonZero<i64>;
    pub const MAX: NonZero<i64>;
    pub fn checked_mul(self, other: NonZero<i64>) -> Option<NonZero<i64>>;
}

impl NonZero<i128> {
    pub const MIN: NonZero<i128>;
    pub const MAX: NonZero<i128>;
    pub fn checked_mul(self, other: NonZero<i128>) -> Option<NonZero<i128>>;
}

impl NonZero<isize> {
    pub const MIN: NonZero<isize>;
    pub const MAX: NonZero<isize>;
    pub fn checked_mul(self, other: NonZero<isize>) -> Option<NonZero<isize>>;
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOr<T> for NonZero<T> { type Output = NonZero<T>; }
impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOr for NonZero<T> { type Output = NonZero<T>; }
impl<T: ZeroablePrimitive> Clone for NonZero<T> {}
impl<T: ZeroablePrimitive> Copy for NonZero<T> {}
impl<T: ZeroablePrimitive + Debug> Debug for NonZero<T> {}
impl<T: ZeroablePrimitive + Display> Display for NonZero<T> {}
impl<T: ZeroablePrimitive + Eq> Eq for NonZero<T> {}
impl FromStr for NonZero<i128> { type Err = ParseIntError; }
impl FromStr for NonZero<i16> { type Err = ParseIntError; }
impl FromStr for NonZero<i32> { type Err = ParseIntError; }
impl FromStr for NonZero<i64> { type Err = ParseIntError; }
impl FromStr for NonZero<i8> { type Err = ParseIntError; }
impl FromStr for NonZero<isize> { type Err = ParseIntError; }
impl FromStr for NonZero<u128> { type Err = ParseIntError; }
impl FromStr for NonZero<u16> { type Err = ParseIntError; }
impl FromStr for NonZero<u32> { type Err = ParseIntError; }
impl FromStr for NonZero<u64> { type Err = ParseIntError; }
impl FromStr for NonZero<u8> { type Err = ParseIntError; }
impl FromStr for NonZero<usize> { type Err = ParseIntError; }
impl<T: ZeroablePrimitive + Hash> Hash for NonZero<T> {}
impl<T: ZeroablePrimitive + Ord> Ord for NonZero<T> {}
impl<T: ZeroablePrimitive + PartialOrd> PartialOrd for NonZero<T> {}
impl TryFrom<i8> for NonZero<i8> { type Error = TryFromIntError; }
impl TryFrom<i16> for NonZero<i16> { type Error = TryFromIntError; }
impl TryFrom<i32> for NonZero<i32> { type Error = TryFromIntError; }
impl TryFrom<i64> for NonZero<i64> { type Error = TryFromIntError; }
impl TryFrom<i128> for NonZero<i128> { type Error = TryFromIntError; }
impl TryFrom<isize> for NonZero<isize> { type Error = TryFromIntError; }
impl TryFrom<u8> for NonZero<u8> { type Error = TryFromIntError; }
impl TryFrom<u16> for NonZero<u16> { type Error = TryFromIntError; }
impl TryFrom<u32> for NonZero<u32> { type Error = TryFromIntError; }
impl TryFrom<u64> for NonZero<u64> { type Error = TryFromIntError; }
impl TryFrom<u128> for NonZero<u128> { type Error = TryFromIntError; }
impl TryFrom<usize> for NonZero<usize> { type Error = TryFromIntError; }
