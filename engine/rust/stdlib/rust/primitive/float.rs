// `Float` stands for `f32` and for `f64`, the same one throughout an impl.

use crate::clone::Clone;
use crate::cmp::{Ordering, PartialEq, PartialOrd};
use crate::default::Default;
use crate::fmt::{Debug, Display};
use crate::iter::{Product, Sum};
use crate::marker::Copy;
use crate::num::{FpCategory, ParseFloatError};
use crate::ops::{Add, Div, Mul, Neg, Rem, Sub};
use crate::str::FromStr;

impl f32 {
    pub const RADIX: u32 = 2;
    pub const MANTISSA_DIGITS: u32 = 24;
    pub const DIGITS: u32 = 6;
    pub const EPSILON: f32 = 1.1920929e-7;
    pub const MIN: f32 = -3.4028235e38;
    pub const MIN_POSITIVE: f32 = 1.1754944e-38;
    pub const MAX: f32 = 3.4028235e38;
    pub const MIN_EXP: i32 = -125;
    pub const MAX_EXP: i32 = 128;
    pub const MIN_10_EXP: i32 = -37;
    pub const MAX_10_EXP: i32 = 38;
    pub const NAN: f32 = 0.0 / 0.0;
    pub const INFINITY: f32 = 1.0 / 0.0;
    pub const NEG_INFINITY: f32 = -1.0 / 0.0;
    pub fn to_bits(self) -> u32;
    pub fn from_bits(v: u32) -> f32;
    pub fn to_be_bytes(self) -> [u8; 4];
    pub fn to_le_bytes(self) -> [u8; 4];
    pub fn to_ne_bytes(self) -> [u8; 4];
    pub fn from_be_bytes(bytes: [u8; 4]) -> f32;
    pub fn from_le_bytes(bytes: [u8; 4]) -> f32;
    pub fn from_ne_bytes(bytes: [u8; 4]) -> f32;
}

impl f64 {
    pub const RADIX: u32 = 2;
    pub const MANTISSA_DIGITS: u32 = 53;
    pub const DIGITS: u32 = 15;
    pub const EPSILON: f64 = 2.220446049250313e-16;
    pub const MIN: f64 = -1.7976931348623157e308;
    pub const MIN_POSITIVE: f64 = 2.2250738585072014e-308;
    pub const MAX: f64 = 1.7976931348623157e308;
    pub const MIN_EXP: i32 = -1021;
    pub const MAX_EXP: i32 = 1024;
    pub const MIN_10_EXP: i32 = -307;
    pub const MAX_10_EXP: i32 = 308;
    pub const NAN: f64 = 0.0 / 0.0;
    pub const INFINITY: f64 = 1.0 / 0.0;
    pub const NEG_INFINITY: f64 = -1.0 / 0.0;
    pub fn to_bits(self) -> u64;
    pub fn from_bits(v: u64) -> f64;
    pub fn to_be_bytes(self) -> [u8; 8];
    pub fn to_le_bytes(self) -> [u8; 8];
    pub fn to_ne_bytes(self) -> [u8; 8];
    pub fn from_be_bytes(bytes: [u8; 8]) -> f64;
    pub fn from_le_bytes(bytes: [u8; 8]) -> f64;
    pub fn from_ne_bytes(bytes: [u8; 8]) -> f64;
}

impl Float {
    pub fn floor(self) -> Float;
    pub fn ceil(self) -> Float;
    pub fn round(self) -> Float;
    pub fn round_ties_even(self) -> Float;
    pub fn trunc(self) -> Float;
    pub fn fract(self) -> Float;
    pub fn mul_add(self, a: Float, b: Float) -> Float;
    pub fn div_euclid(self, rhs: Float) -> Float;
    pub fn rem_euclid(self, rhs: Float) -> Float;
    pub fn powi(self, n: i32) -> Float;
    pub fn powf(self, n: Float) -> Float;
    pub fn sqrt(self) -> Float;
    pub fn exp(self) -> Float;
    pub fn exp2(self) -> Float;
    pub fn ln(self) -> Float;
    pub fn log(self, base: Float) -> Float;
    pub fn log2(self) -> Float;
    pub fn log10(self) -> Float;
    pub fn abs_sub(self, other: Float) -> Float;
    pub fn cbrt(self) -> Float;
    pub fn hypot(self, other: Float) -> Float;
    pub fn sin(self) -> Float;
    pub fn cos(self) -> Float;
    pub fn tan(self) -> Float;
    pub fn asin(self) -> Float;
    pub fn acos(self) -> Float;
    pub fn atan(self) -> Float;
    pub fn atan2(self, other: Float) -> Float;
    pub fn sin_cos(self) -> (Float, Float);
    pub fn exp_m1(self) -> Float;
    pub fn ln_1p(self) -> Float;
    pub fn sinh(self) -> Float;
    pub fn cosh(self) -> Float;
    pub fn tanh(self) -> Float;
    pub fn asinh(self) -> Float;
    pub fn acosh(self) -> Float;
    pub fn atanh(self) -> Float;
    pub fn is_nan(self) -> bool;
    pub fn is_infinite(self) -> bool;
    pub fn is_finite(self) -> bool;
    pub fn is_subnormal(self) -> bool;
    pub fn is_normal(self) -> bool;
    pub fn classify(self) -> FpCategory;
    pub fn is_sign_positive(self) -> bool;
    pub fn is_sign_negative(self) -> bool;
    pub fn next_up(self) -> Float;
    pub fn next_down(self) -> Float;
    pub fn recip(self) -> Float;
    pub fn to_degrees(self) -> Float;
    pub fn to_radians(self) -> Float;
    pub fn max(self, other: Float) -> Float;
    pub fn min(self, other: Float) -> Float;
    pub fn midpoint(self, other: Float) -> Float;
    pub fn total_cmp(&self, other: &Float) -> Ordering;
    pub fn clamp(self, min: Float, max: Float) -> Float;
    pub fn abs(self) -> Float;
    pub fn signum(self) -> Float;
    pub fn copysign(self, sign: Float) -> Float;
}

impl Add for Float { type Output = Float; }
impl Add<&Float> for &Float { type Output = Float; }
impl Add<&Float> for Float { type Output = Float; }
impl Add<Float> for &Float { type Output = Float; }
impl Clone for Float {}
impl Copy for Float {}
impl Debug for Float {}
impl Default for Float {}
impl Display for Float {}
impl Div for Float { type Output = Float; }
impl Div<&Float> for &Float { type Output = Float; }
impl Div<&Float> for Float { type Output = Float; }
impl Div<Float> for &Float { type Output = Float; }
impl FromStr for Float { type Err = ParseFloatError; }
impl Mul for Float { type Output = Float; }
impl Mul<&Float> for &Float { type Output = Float; }
impl Mul<&Float> for Float { type Output = Float; }
impl Mul<Float> for &Float { type Output = Float; }
impl Neg for &Float { type Output = Float; }
impl Neg for Float { type Output = Float; }
impl PartialEq for Float {}
impl PartialOrd for Float {}
impl Product for Float {}
impl<'a> Product<&'a Float> for Float {}
impl Rem for Float { type Output = Float; }
impl Rem<&Float> for &Float { type Output = Float; }
impl Rem<&Float> for Float { type Output = Float; }
impl Rem<Float> for &Float { type Output = Float; }
impl Sub for Float { type Output = Float; }
impl Sub<&Float> for &Float { type Output = Float; }
impl Sub<&Float> for Float { type Output = Float; }
impl Sub<Float> for &Float { type Output = Float; }
impl Sum for Float {}
impl<'a> Sum<&'a Float> for Float {}
