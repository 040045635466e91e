pub mod consts;

pub const DIGITS: u32 = 6;
pub const EPSILON: f32 = 1.1920929e-7;
pub const INFINITY: f32 = 1.0 / 0.0;
pub const MANTISSA_DIGITS: u32 = 24;
pub const MAX: f32 = 3.4028235e38;
pub const MAX_10_EXP: i32 = 38;
pub const MAX_EXP: i32 = 128;
pub const MIN: f32 = -3.4028235e38;
pub const MIN_10_EXP: i32 = -37;
pub const MIN_EXP: i32 = -125;
pub const MIN_POSITIVE: f32 = 1.1754944e-38;
pub const NAN: f32 = 0.0 / 0.0;
pub const NEG_INFINITY: f32 = -1.0 / 0.0;
pub const RADIX: u32 = 2;
