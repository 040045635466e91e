pub mod c_str;
pub mod os_str;

mod c_string;
mod errors;
mod os_string;

pub use self::c_string::{CStr, CString};
pub use self::errors::{FromBytesUntilNulError, FromVecWithNulError, IntoStringError, NulError};
pub use self::os_string::{OsStr, OsString};

use crate::error::Error;
use crate::fmt::Display;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FromBytesWithNulError {
    InteriorNul { position: usize },
    NotNulTerminated,
}
impl Display for FromBytesWithNulError {}
impl Error for FromBytesWithNulError {}

#[derive(Debug)]
pub enum c_void {
    #[unstable] #[doc(hidden)] __variant1,
    #[unstable] #[doc(hidden)] __variant2,
}

pub type c_char = i8;
pub type c_double = f64;
pub type c_float = f32;
pub type c_int = i32;
pub type c_long = i64;
pub type c_longlong = i64;
pub type c_schar = i8;
pub type c_short = i16;
pub type c_uchar = u8;
pub type c_uint = u32;
pub type c_ulong = u64;
pub type c_ulonglong = u64;
pub type c_ushort = u16;
