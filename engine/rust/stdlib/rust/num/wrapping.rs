use crate::fmt::Display;
use crate::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Rem, Shl, Shr, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Wrapping<T>(pub T);

impl Wrapping<Int> {
    pub fn reverse_bits(self) -> Wrapping<Int>;
}

impl<T: Display> Display for Wrapping<T> {}
impl Add for Wrapping<Int> { type Output = Wrapping<Int>; }
impl BitAnd for Wrapping<Int> { type Output = Wrapping<Int>; }
impl BitOr for Wrapping<Int> { type Output = Wrapping<Int>; }
impl BitXor for Wrapping<Int> { type Output = Wrapping<Int>; }
impl Div for Wrapping<Int> { type Output = Wrapping<Int>; }
impl Mul for Wrapping<Int> { type Output = Wrapping<Int>; }
impl Rem for Wrapping<Int> { type Output = Wrapping<Int>; }
impl Sub for Wrapping<Int> { type Output = Wrapping<Int>; }
impl Neg for Wrapping<Int> { type Output = Wrapping<Int>; }
impl Not for Wrapping<Int> { type Output = Wrapping<Int>; }
impl Shl<usize> for Wrapping<Int> { type Output = Wrapping<Int>; }
impl Shr<usize> for Wrapping<Int> { type Output = Wrapping<Int>; }
