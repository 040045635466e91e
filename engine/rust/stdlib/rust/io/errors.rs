use crate::fmt::{Debug, Display};
use crate::marker::Send;

#[derive(Debug)]
pub struct IntoInnerError<W>(());

impl<W> IntoInnerError<W> {
    pub fn error(&self) -> &crate::io::Error;
    pub fn into_inner(self) -> W;
    pub fn into_error(self) -> crate::io::Error;
    pub fn into_parts(self) -> (crate::io::Error, W);
}

impl<W> Display for IntoInnerError<W> {}
impl<W: Send + Debug> crate::error::Error for IntoInnerError<W> {}
