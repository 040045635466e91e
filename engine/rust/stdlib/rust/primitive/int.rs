// `Int`, `Signed` and `Unsigned` stand for each such primitive, the same one throughout an impl.

use crate::ascii::EscapeDefault;
use crate::clone::Clone;
use crate::cmp::{Eq, Ord, PartialEq, PartialOrd};
use crate::default::Default;
use crate::fmt::{Debug, Display};
use crate::hash::Hash;
use crate::iter::{Product, Step, Sum};
use crate::marker::Copy;
use crate::num::{ParseIntError, ZeroablePrimitive};
use crate::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Rem, Shl, Shr, Sub};
use crate::option::Option;
use crate::result::Result;
use crate::slice::SliceIndex;
use crate::str::FromStr;
use crate::time::Duration;

impl Int {
    pub const MIN: Int;
    pub const MAX: Int;
    pub const BITS: u32;
    pub fn count_ones(self) -> u32;
    pub fn count_zeros(self) -> u32;
    pub fn leading_zeros(self) -> u32;
    pub fn trailing_zeros(self) -> u32;
    pub fn leading_ones(self) -> u32;
    pub fn trailing_ones(self) -> u32;
    pub fn rotate_left(self, n: u32) -> Int;
    pub fn rotate_right(self, n: u32) -> Int;
    pub fn swap_bytes(self) -> Int;
    pub fn reverse_bits(self) -> Int;
    pub fn from_be(x: Int) -> Int;
    pub fn from_le(x: Int) -> Int;
    pub fn to_be(self) -> Int;
    pub fn to_le(self) -> Int;
    pub fn checked_add(self, rhs: Int) -> Option<Int>;
    pub fn checked_sub(self, rhs: Int) -> Option<Int>;
    pub fn checked_mul(self, rhs: Int) -> Option<Int>;
    pub fn checked_div(self, rhs: Int) -> Option<Int>;
    pub fn checked_div_euclid(self, rhs: Int) -> Option<Int>;
    pub fn checked_rem(self, rhs: Int) -> Option<Int>;
    pub fn checked_rem_euclid(self, rhs: Int) -> Option<Int>;
    pub fn checked_neg(self) -> Option<Int>;
    pub fn checked_shl(self, rhs: u32) -> Option<Int>;
    pub fn checked_shr(self, rhs: u32) -> Option<Int>;
    pub fn checked_pow(self, exp: u32) -> Option<Int>;
    pub fn saturating_add(self, rhs: Int) -> Int;
    pub fn saturating_sub(self, rhs: Int) -> Int;
    pub fn saturating_mul(self, rhs: Int) -> Int;
    pub fn saturating_div(self, rhs: Int) -> Int;
    pub fn saturating_pow(self, exp: u32) -> Int;
    pub fn wrapping_add(self, rhs: Int) -> Int;
    pub fn wrapping_sub(self, rhs: Int) -> Int;
    pub fn wrapping_mul(self, rhs: Int) -> Int;
    pub fn wrapping_div(self, rhs: Int) -> Int;
    pub fn wrapping_rem(self, rhs: Int) -> Int;
    pub fn wrapping_neg(self) -> Int;
    pub fn wrapping_shl(self, rhs: u32) -> Int;
    pub fn wrapping_shr(self, rhs: u32) -> Int;
    pub fn wrapping_pow(self, exp: u32) -> Int;
    pub fn overflowing_add(self, rhs: Int) -> (Int, bool);
    pub fn overflowing_sub(self, rhs: Int) -> (Int, bool);
    pub fn overflowing_mul(self, rhs: Int) -> (Int, bool);
    pub fn overflowing_div(self, rhs: Int) -> (Int, bool);
    pub fn overflowing_rem(self, rhs: Int) -> (Int, bool);
    pub fn overflowing_neg(self) -> (Int, bool);
    pub fn overflowing_shl(self, rhs: u32) -> (Int, bool);
    pub fn overflowing_shr(self, rhs: u32) -> (Int, bool);
    pub fn overflowing_pow(self, exp: u32) -> (Int, bool);
    pub fn pow(self, exp: u32) -> Int;
    pub fn isqrt(self) -> Int;
    pub fn div_euclid(self, rhs: Int) -> Int;
    pub fn rem_euclid(self, rhs: Int) -> Int;
    pub fn ilog(self, base: Int) -> u32;
    pub fn ilog2(self) -> u32;
    pub fn ilog10(self) -> u32;
    pub fn checked_ilog(self, base: Int) -> Option<u32>;
    pub fn checked_ilog2(self) -> Option<u32>;
    pub fn checked_ilog10(self) -> Option<u32>;
    pub fn min_value() -> Int;
    pub fn max_value() -> Int;
    pub fn midpoint(self, rhs: Int) -> Int;
    pub fn from_str_radix(src: &str, radix: u32) -> Result<Int, ParseIntError>;
    pub fn strict_add(self, rhs: Int) -> Int;
    pub fn strict_sub(self, rhs: Int) -> Int;
    pub fn strict_mul(self, rhs: Int) -> Int;
    pub fn unbounded_shl(self, rhs: u32) -> Int;
    pub fn unbounded_shr(self, rhs: u32) -> Int;
    pub fn wrapping_div_euclid(self, rhs: Int) -> Int;
    pub fn wrapping_rem_euclid(self, rhs: Int) -> Int;
    pub unsafe fn unchecked_add(self, rhs: Int) -> Int;
    pub unsafe fn unchecked_sub(self, rhs: Int) -> Int;
    pub unsafe fn unchecked_mul(self, rhs: Int) -> Int;
}

impl Signed {
    pub fn checked_abs(self) -> Option<Signed>;
    pub fn checked_isqrt(self) -> Option<Signed>;
    pub fn saturating_neg(self) -> Signed;
    pub fn saturating_abs(self) -> Signed;
    pub fn wrapping_abs(self) -> Signed;
    pub fn overflowing_abs(self) -> (Signed, bool);
    pub fn abs(self) -> Signed;
    pub fn signum(self) -> Signed;
    pub fn is_positive(self) -> bool;
    pub fn is_negative(self) -> bool;
}

impl Unsigned {
    pub fn abs_diff(self, other: Unsigned) -> Unsigned;
    pub fn div_ceil(self, rhs: Unsigned) -> Unsigned;
    pub fn next_multiple_of(self, rhs: Unsigned) -> Unsigned;
    pub fn checked_next_multiple_of(self, rhs: Unsigned) -> Option<Unsigned>;
    pub fn is_multiple_of(self, rhs: Unsigned) -> bool;
    pub fn is_power_of_two(self) -> bool;
    pub fn next_power_of_two(self) -> Unsigned;
    pub fn checked_next_power_of_two(self) -> Option<Unsigned>;
    pub fn carrying_add(self, rhs: Unsigned, carry: bool) -> (Unsigned, bool);
    pub fn borrowing_sub(self, rhs: Unsigned, borrow: bool) -> (Unsigned, bool);
    pub fn carrying_mul(self, rhs: Unsigned, carry: Unsigned) -> (Unsigned, Unsigned);
}

impl i8 {
    pub fn checked_add_unsigned(self, rhs: u8) -> Option<i8>;
    pub fn checked_sub_unsigned(self, rhs: u8) -> Option<i8>;
    pub fn cast_unsigned(self) -> u8;
    pub fn unsigned_abs(self) -> u8;
    pub fn abs_diff(self, other: i8) -> u8;
    pub fn to_be_bytes(self) -> [u8; 1];
    pub fn to_le_bytes(self) -> [u8; 1];
    pub fn to_ne_bytes(self) -> [u8; 1];
    pub fn from_be_bytes(bytes: [u8; 1]) -> i8;
    pub fn from_le_bytes(bytes: [u8; 1]) -> i8;
    pub fn from_ne_bytes(bytes: [u8; 1]) -> i8;
}

impl i16 {
    pub fn checked_add_unsigned(self, rhs: u16) -> Option<i16>;
    pub fn checked_sub_unsigned(self, rhs: u16) -> Option<i16>;
    pub fn cast_unsigned(self) -> u16;
    pub fn unsigned_abs(self) -> u16;
    pub fn abs_diff(self, other: i16) -> u16;
    pub fn to_be_bytes(self) -> [u8; 2];
    pub fn to_le_bytes(self) -> [u8; 2];
    pub fn to_ne_bytes(self) -> [u8; 2];
    pub fn from_be_bytes(bytes: [u8; 2]) -> i16;
    pub fn from_le_bytes(bytes: [u8; 2]) -> i16;
    pub fn from_ne_bytes(bytes: [u8; 2]) -> i16;
}

impl i32 {
    pub fn checked_add_unsigned(self, rhs: u32) -> Option<i32>;
    pub fn checked_sub_unsigned(self, rhs: u32) -> Option<i32>;
    pub fn cast_unsigned(self) -> u32;
    pub fn unsigned_abs(self) -> u32;
    pub fn abs_diff(self, other: i32) -> u32;
    pub fn to_be_bytes(self) -> [u8; 4];
    pub fn to_le_bytes(self) -> [u8; 4];
    pub fn to_ne_bytes(self) -> [u8; 4];
    pub fn from_be_bytes(bytes: [u8; 4]) -> i32;
    pub fn from_le_bytes(bytes: [u8; 4]) -> i32;
    pub fn from_ne_bytes(bytes: [u8; 4]) -> i32;
}

impl i64 {
    pub fn checked_add_unsigned(self, rhs: u64) -> Option<i64>;
    pub fn checked_sub_unsigned(self, rhs: u64) -> Option<i64>;
    pub fn cast_unsigned(self) -> u64;
    pub fn unsigned_abs(self) -> u64;
    pub fn abs_diff(self, other: i64) -> u64;
    pub fn to_be_bytes(self) -> [u8; 8];
    pub fn to_le_bytes(self) -> [u8; 8];
    pub fn to_ne_bytes(self) -> [u8; 8];
    pub fn from_be_bytes(bytes: [u8; 8]) -> i64;
    pub fn from_le_bytes(bytes: [u8; 8]) -> i64;
    pub fn from_ne_bytes(bytes: [u8; 8]) -> i64;
}

impl i128 {
    pub fn checked_add_unsigned(self, rhs: u128) -> Option<i128>;
    pub fn checked_sub_unsigned(self, rhs: u128) -> Option<i128>;
    pub fn cast_unsigned(self) -> u128;
    pub fn unsigned_abs(self) -> u128;
    pub fn abs_diff(self, other: i128) -> u128;
    pub fn to_be_bytes(self) -> [u8; 16];
    pub fn to_le_bytes(self) -> [u8; 16];
    pub fn to_ne_bytes(self) -> [u8; 16];
    pub fn from_be_bytes(bytes: [u8; 16]) -> i128;
    pub fn from_le_bytes(bytes: [u8; 16]) -> i128;
    pub fn from_ne_bytes(bytes: [u8; 16]) -> i128;
}

impl isize {
    pub fn checked_add_unsigned(self, rhs: usize) -> Option<isize>;
    pub fn checked_sub_unsigned(self, rhs: usize) -> Option<isize>;
    pub fn cast_unsigned(self) -> usize;
    pub fn unsigned_abs(self) -> usize;
    pub fn abs_diff(self, other: isize) -> usize;
    pub fn to_be_bytes(self) -> [u8; 8];
    pub fn to_le_bytes(self) -> [u8; 8];
    pub fn to_ne_bytes(self) -> [u8; 8];
    pub fn from_be_bytes(bytes: [u8; 8]) -> isize;
    pub fn from_le_bytes(bytes: [u8; 8]) -> isize;
    pub fn from_ne_bytes(bytes: [u8; 8]) -> isize;
}

impl u8 {
    pub fn checked_sub_signed(self, rhs: i8) -> Option<u8>;
    pub fn cast_signed(self) -> i8;
    pub fn checked_add_signed(self, rhs: i8) -> Option<u8>;
    pub fn to_be_bytes(self) -> [u8; 1];
    pub fn to_le_bytes(self) -> [u8; 1];
    pub fn to_ne_bytes(self) -> [u8; 1];
    pub fn from_be_bytes(bytes: [u8; 1]) -> u8;
    pub fn from_le_bytes(bytes: [u8; 1]) -> u8;
    pub fn from_ne_bytes(bytes: [u8; 1]) -> u8;
    pub fn is_ascii(&self) -> bool;
    pub fn to_ascii_uppercase(&self) -> u8;
    pub fn to_ascii_lowercase(&self) -> u8;
    pub fn eq_ignore_ascii_case(&self, other: &u8) -> bool;
    pub fn make_ascii_uppercase(&mut self);
    pub fn make_ascii_lowercase(&mut self);
    pub fn is_ascii_alphabetic(&self) -> bool;
    pub fn is_ascii_uppercase(&self) -> bool;
    pub fn is_ascii_lowercase(&self) -> bool;
    pub fn is_ascii_alphanumeric(&self) -> bool;
    pub fn is_ascii_digit(&self) -> bool;
    pub fn is_ascii_hexdigit(&self) -> bool;
    pub fn is_ascii_punctuation(&self) -> bool;
    pub fn is_ascii_graphic(&self) -> bool;
    pub fn is_ascii_whitespace(&self) -> bool;
    pub fn is_ascii_control(&self) -> bool;
    pub fn escape_ascii(self) -> EscapeDefault;
}

impl u16 {
    pub fn checked_sub_signed(self, rhs: i16) -> Option<u16>;
    pub fn cast_signed(self) -> i16;
    pub fn checked_add_signed(self, rhs: i16) -> Option<u16>;
    pub fn to_be_bytes(self) -> [u8; 2];
    pub fn to_le_bytes(self) -> [u8; 2];
    pub fn to_ne_bytes(self) -> [u8; 2];
    pub fn from_be_bytes(bytes: [u8; 2]) -> u16;
    pub fn from_le_bytes(bytes: [u8; 2]) -> u16;
    pub fn from_ne_bytes(bytes: [u8; 2]) -> u16;
}

impl u32 {
    pub fn checked_sub_signed(self, rhs: i32) -> Option<u32>;
    pub fn cast_signed(self) -> i32;
    pub fn checked_add_signed(self, rhs: i32) -> Option<u32>;
    pub fn to_be_bytes(self) -> [u8; 4];
    pub fn to_le_bytes(self) -> [u8; 4];
    pub fn to_ne_bytes(self) -> [u8; 4];
    pub fn from_be_bytes(bytes: [u8; 4]) -> u32;
    pub fn from_le_bytes(bytes: [u8; 4]) -> u32;
    pub fn from_ne_bytes(bytes: [u8; 4]) -> u32;
}

impl u64 {
    pub fn checked_sub_signed(self, rhs: i64) -> Option<u64>;
    pub fn cast_signed(self) -> i64;
    pub fn checked_add_signed(self, rhs: i64) -> Option<u64>;
    pub fn to_be_bytes(self) -> [u8; 8];
    pub fn to_le_bytes(self) -> [u8; 8];
    pub fn to_ne_bytes(self) -> [u8; 8];
    pub fn from_be_bytes(bytes: [u8; 8]) -> u64;
    pub fn from_le_bytes(bytes: [u8; 8]) -> u64;
    pub fn from_ne_bytes(bytes: [u8; 8]) -> u64;
}

impl u128 {
    pub fn checked_sub_signed(self, rhs: i128) -> Option<u128>;
    pub fn cast_signed(self) -> i128;
    pub fn checked_add_signed(self, rhs: i128) -> Option<u128>;
    pub fn to_be_bytes(self) -> [u8; 16];
    pub fn to_le_bytes(self) -> [u8; 16];
    pub fn to_ne_bytes(self) -> [u8; 16];
    pub fn from_be_bytes(bytes: [u8; 16]) -> u128;
    pub fn from_le_bytes(bytes: [u8; 16]) -> u128;
    pub fn from_ne_bytes(bytes: [u8; 16]) -> u128;
}

impl usize {
    pub fn checked_sub_signed(self, rhs: isize) -> Option<usize>;
    pub fn cast_signed(self) -> isize;
    pub fn checked_add_signed(self, rhs: isize) -> Option<usize>;
    pub fn to_be_bytes(self) -> [u8; 8];
    pub fn to_le_bytes(self) -> [u8; 8];
    pub fn to_ne_bytes(self) -> [u8; 8];
    pub fn from_be_bytes(bytes: [u8; 8]) -> usize;
    pub fn from_le_bytes(bytes: [u8; 8]) -> usize;
    pub fn from_ne_bytes(bytes: [u8; 8]) -> usize;
}

impl Add for Int { type Output = Int; }
impl Add<&Int> for &Int { type Output = Int; }
impl Add<&Int> for Int { type Output = Int; }
impl Add<Int> for &Int { type Output = Int; }
impl BitAnd for Int { type Output = Int; }
impl BitAnd<&Int> for &Int { type Output = Int; }
impl BitAnd<&Int> for Int { type Output = Int; }
impl BitAnd<Int> for &Int { type Output = Int; }
impl BitOr for Int { type Output = Int; }
impl BitOr<&Int> for &Int { type Output = Int; }
impl BitOr<&Int> for Int { type Output = Int; }
impl BitOr<Int> for &Int { type Output = Int; }
impl BitXor for Int { type Output = Int; }
impl BitXor<&Int> for &Int { type Output = Int; }
impl BitXor<&Int> for Int { type Output = Int; }
impl BitXor<Int> for &Int { type Output = Int; }
impl Clone for Int {}
impl Copy for Int {}
impl Debug for Int {}
impl Default for Int {}
impl Display for Int {}
impl Div for Int { type Output = Int; }
impl Div<&Int> for &Int { type Output = Int; }
impl Div<&Int> for Int { type Output = Int; }
impl Div<Int> for &Int { type Output = Int; }
impl Eq for Int {}
impl FromStr for Int { type Err = ParseIntError; }
impl Hash for Int {}
impl Mul for Int { type Output = Int; }
impl Mul<&Int> for &Int { type Output = Int; }
impl Mul<&Int> for Int { type Output = Int; }
impl Mul<Int> for &Int { type Output = Int; }
impl Mul<Duration> for u32 { type Output = Duration; }
impl Neg for &Signed { type Output = Signed; }
impl Neg for Signed { type Output = Signed; }
impl Not for &Int { type Output = Int; }
impl Not for Int { type Output = Int; }
impl Ord for Int {}
impl PartialEq for Int {}
impl PartialOrd for Int {}
impl Product for Int {}
impl<'a> Product<&'a Int> for Int {}
impl Rem for Int { type Output = Int; }
impl Rem<&Int> for &Int { type Output = Int; }
impl Rem<&Int> for Int { type Output = Int; }
impl Rem<Int> for &Int { type Output = Int; }
impl Shl<i8> for Int { type Output = Int; }
impl Shl<i16> for Int { type Output = Int; }
impl Shl<i32> for Int { type Output = Int; }
impl Shl<i64> for Int { type Output = Int; }
impl Shl<i128> for Int { type Output = Int; }
impl Shl<isize> for Int { type Output = Int; }
impl Shl<u8> for Int { type Output = Int; }
impl Shl<u16> for Int { type Output = Int; }
impl Shl<u32> for Int { type Output = Int; }
impl Shl<u64> for Int { type Output = Int; }
impl Shl<u128> for Int { type Output = Int; }
impl Shl<usize> for Int { type Output = Int; }
impl Shl<i8> for &Int { type Output = Int; }
impl Shl<i16> for &Int { type Output = Int; }
impl Shl<i32> for &Int { type Output = Int; }
impl Shl<i64> for &Int { type Output = Int; }
impl Shl<i128> for &Int { type Output = Int; }
impl Shl<isize> for &Int { type Output = Int; }
impl Shl<u8> for &Int { type Output = Int; }
impl Shl<u16> for &Int { type Output = Int; }
impl Shl<u32> for &Int { type Output = Int; }
impl Shl<u64> for &Int { type Output = Int; }
impl Shl<u128> for &Int { type Output = Int; }
impl Shl<usize> for &Int { type Output = Int; }
impl Shr<i8> for Int { type Output = Int; }
impl Shr<i16> for Int { type Output = Int; }
impl Shr<i32> for Int { type Output = Int; }
impl Shr<i64> for Int { type Output = Int; }
impl Shr<i128> for Int { type Output = Int; }
impl Shr<isize> for Int { type Output = Int; }
impl Shr<u8> for Int { type Output = Int; }
impl Shr<u16> for Int { type Output = Int; }
impl Shr<u32> for Int { type Output = Int; }
impl Shr<u64> for Int { type Output = Int; }
impl Shr<u128> for Int { type Output = Int; }
impl Shr<usize> for Int { type Output = Int; }
impl Shr<i8> for &Int { type Output = Int; }
impl Shr<i16> for &Int { type Output = Int; }
impl Shr<i32> for &Int { type Output = Int; }
impl Shr<i64> for &Int { type Output = Int; }
impl Shr<i128> for &Int { type Output = Int; }
impl Shr<isize> for &Int { type Output = Int; }
impl Shr<u8> for &Int { type Output = Int; }
impl Shr<u16> for &Int { type Output = Int; }
impl Shr<u32> for &Int { type Output = Int; }
impl Shr<u64> for &Int { type Output = Int; }
impl Shr<u128> for &Int { type Output = Int; }
impl Shr<usize> for &Int { type Output = Int; }
impl<T> SliceIndex<[T]> for usize { type Output = T; }
impl Step for Int {}
impl Sub for Int { type Output = Int; }
impl Sub<&Int> for &Int { type Output = Int; }
impl Sub<&Int> for Int { type Output = Int; }
impl Sub<Int> for &Int { type Output = Int; }
impl Sum for Int {}
impl<'a> Sum<&'a Int> for Int {}
impl ZeroablePrimitive for Int {}
