pub use crate::ffi::{OsStr, OsString};

#[derive(Debug)]
pub struct Display<'a> { _private: () }
impl crate::fmt::Display for Display<'_> {}
