use crate::fmt::Display;
use crate::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Rem, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Saturating<T>(pub T);

impl Saturating<Int> {
    pub fn reverse_bits(self) -> Saturating<Int>;
    pub const MIN: Saturating<Int>;
    pub const MAX: Saturating<Int>;
    pub fn pow(self, exp: u32) -> Saturating<Int>;
}

impl<T: Display> Display for Saturating<T> {}
impl Add for Saturating<Int> { type Output = Saturating<Int>; }
impl BitAnd for Saturating<Int> { type Output = Saturating<Int>; }
impl BitOr for Saturating<Int> { type Output = Saturating<Int>; }
impl BitXor for Saturating<Int> { type Output = Saturating<Int>; }
impl Div for Saturating<Int> { type Output = Saturating<Int>; }
impl Mul for Saturating<Int> { type Output = Saturating<Int>; }
impl Rem for Saturating<Int> { type Output = Saturating<Int>; }
impl Sub for Saturating<Int> { type Output = Saturating<Int>; }
impl Neg for Saturating<Signed> { type Output = Saturating<Signed>; }
impl Not for Saturating<Int> { type Output = Saturating<Int>; }
