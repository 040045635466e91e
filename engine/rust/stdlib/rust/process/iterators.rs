use crate::ffi::OsStr;
use crate::iter::{ExactSizeIterator, Iterator};
use crate::option::Option;

#[derive(Debug)]
pub struct CommandArgs<'a> { _private: () }
impl<'a> ExactSizeIterator for CommandArgs<'a> {}
impl<'a> Iterator for CommandArgs<'a> { type Item = &'a OsStr; }

#[derive(Debug)]
pub struct CommandEnvs<'a> { _private: () }
impl<'a> ExactSizeIterator for CommandEnvs<'a> {}
impl<'a> Iterator for CommandEnvs<'a> { type Item = (&'a OsStr, Option<&'a OsStr>); }
