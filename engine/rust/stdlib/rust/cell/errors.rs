use crate::error::Error;
use crate::fmt::Display;

#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowError {  }
impl Display for BorrowError {}
impl Error for BorrowError {}

#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowMutError {  }
impl Display for BorrowMutError {}
impl Error for BorrowMutError {}
