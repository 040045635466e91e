use crate::error::Error;
use crate::fmt::Display;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AddrParseError(());
impl Display for AddrParseError {}
impl Error for AddrParseError {}
