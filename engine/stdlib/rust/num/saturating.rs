use crate::fmt::Display;
use crate::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Saturating<T>(pub T);
impl Add for Saturating<i128> { type Output = Saturating<i128>; }
impl Add for Saturating<i16> { type Output = Saturating<i16>; }
impl Add for Saturating<i32> { type Output = Saturating<i32>; }
impl Add for Saturating<i64> { type Output = Saturating<i64>; }
impl Add for Saturating<i8> { type Output = Saturating<i8>; }
impl Add for Saturating<isize> { type Output = Saturating<isize>; }
impl Add for Saturating<u128> { type Output = Saturating<u128>; }
impl Add for Saturating<u16> { type Output = Saturating<u16>; }
impl Add for Saturating<u32> { type Output = Saturating<u32>; }
impl Add for Saturating<u64> { type Output = Saturating<u64>; }
impl Add for Saturating<u8> { type Output = Saturating<u8>; }
impl Add for Saturating<usize> { type Output = Saturating<usize>; }
impl<T: Display> Display for Saturating<T> {}
impl Mul for Saturating<i128> { type Output = Saturating<i128>; }
impl Mul for Saturating<i16> { type Output = Saturating<i16>; }
impl Mul for Saturating<i32> { type Output = Saturating<i32>; }
impl Mul for Saturating<i64> { type Output = Saturating<i64>; }
impl Mul for Saturating<i8> { type Output = Saturating<i8>; }
impl Mul for Saturating<isize> { type Output = Saturating<isize>; }
impl Mul for Saturating<u128> { type Output = Saturating<u128>; }
impl Mul for Saturating<u16> { type Output = Saturating<u16>; }
impl Mul for Saturating<u32> { type Output = Saturating<u32>; }
impl Mul for Saturating<u64> { type Output = Saturating<u64>; }
impl Mul for Saturating<u8> { type Output = Saturating<u8>; }
impl Mul for Saturating<usize> { type Output = Saturating<usize>; }
impl Sub for Saturating<i128> { type Output = Saturating<i128>; }
impl Sub for Saturating<i16> { type Output = Saturating<i16>; }
impl Sub for Saturating<i32> { type Output = Saturating<i32>; }
impl Sub for Saturating<i64> { type Output = Saturating<i64>; }
impl Sub for Saturating<i8> { type Output = Saturating<i8>; }
impl Sub for Saturating<isize> { type Output = Saturating<isize>; }
impl Sub for Saturating<u128> { type Output = Saturating<u128>; }
impl Sub for Saturating<u16> { type Output = Saturating<u16>; }
impl Sub for Saturating<u32> { type Output = Saturating<u32>; }
impl Sub for Saturating<u64> { type Output = Saturating<u64>; }
impl Sub for Saturating<u8> { type Output = Saturating<u8>; }
impl Sub for Saturating<usize> { type Output = Saturating<usize>; }
