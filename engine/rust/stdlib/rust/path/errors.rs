use crate::error::Error;
use crate::fmt::Display;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StripPrefixError(());
impl Display for StripPrefixError {}
impl Error for StripPrefixError {}
