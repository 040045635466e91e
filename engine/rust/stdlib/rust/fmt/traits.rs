use crate::fmt::{Arguments, Error, Formatter};
use crate::result::Result;

pub trait Binary {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result<(), Error>;
}

pub trait Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result<(), Error>;
}

pub trait Display {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result<(), Error>;
}

pub trait LowerExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result<(), Error>;
}

pub trait LowerHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result<(), Error>;
}

pub trait Octal {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result<(), Error>;
}

pub trait Pointer {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result<(), Error>;
}

pub trait UpperExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result<(), Error>;
}

pub trait UpperHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result<(), Error>;
}

pub trait Write {
    fn write_str(&mut self, s: &str) -> Result<(), Error>;
    #[provided] fn write_char(&mut self, c: char) -> Result<(), Error>;
    #[provided] fn write_fmt(&mut self, args: Arguments<'_>) -> Result<(), Error>;
}
