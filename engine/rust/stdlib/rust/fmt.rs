mod builders;
mod formatter;
mod traits;

pub use self::builders::{DebugList, DebugMap, DebugSet, DebugStruct, DebugTuple, FromFn};
pub use self::formatter::Formatter;
pub use self::traits::{Binary, Debug, Display, LowerExp, LowerHex, Octal, Pointer, UpperExp, UpperHex, Write};

use crate::ops::Fn;
use crate::option::Option;
use crate::string::String;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alignment {
    Left,
    Right,
    Center,
}

#[derive(Clone, Copy, Debug)]
pub struct Arguments<'a> { _private: () }

impl<'a> Arguments<'a> {
    pub fn as_str(&self) -> Option<&'static str>;
}

impl Display for Arguments<'_> {}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;
impl Display for Error {}
impl crate::error::Error for Error {}

pub type Result = crate::result::Result<(), Error>;

pub fn format(args: Arguments<'_>) -> String;
pub fn from_fn<F: Fn(&mut Formatter<'_>) -> crate::result::Result<(), Error>>(f: F) -> FromFn<F>;
pub fn write(output: &mut dyn Write, fmt: Arguments<'_>) -> crate::result::Result<(), Error>;
