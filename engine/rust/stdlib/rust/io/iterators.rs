use crate::io::{BufRead, Error, Read};
use crate::iter::Iterator;
use crate::result::Result;
use crate::string::String;
use crate::vec::Vec;

#[derive(Debug)]
pub struct Bytes<R> { _private: () }
impl<R: Read> Iterator for Bytes<R> { type Item = Result<u8, Error>; }

#[derive(Debug)]
pub struct Lines<B> { _private: () }
impl<B: BufRead> Iterator for Lines<B> { type Item = Result<String, Error>; }

#[derive(Debug)]
pub struct Split<B> { _private: () }
impl<B: BufRead> Iterator for Split<B> { type Item = Result<Vec<u8>, Error>; }
