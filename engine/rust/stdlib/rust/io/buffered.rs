use crate::error::Error;
use crate::fmt::{Debug, Display};
use crate::io::{BufRead, IntoInnerError, Read, Seek, Write};
use crate::marker::Sized;
use crate::result::Result;
use crate::vec::Vec;

pub struct BufReader<R: ?Sized> { _private: () }

impl<R: Read> BufReader<R> {
    pub fn new(inner: R) -> BufReader<R>;
    pub fn with_capacity(capacity: usize, inner: R) -> BufReader<R>;
}

impl<R: ?Sized> BufReader<R> {
    pub fn get_ref(&self) -> &R;
    pub fn get_mut(&mut self) -> &mut R;
    pub fn buffer(&self) -> &[u8];
    pub fn capacity(&self) -> usize;
    pub fn into_inner(self) -> R where R: Sized;
}

impl<R: ?Sized + Seek> BufReader<R> {
    pub fn seek_relative(&mut self, offset: i64) -> crate::io::Result<()>;
}

impl<R: ?Sized + Read> BufRead for BufReader<R> {}
impl<R: ?Sized + Debug> Debug for BufReader<R> {}
impl<R: ?Sized + Read> Read for BufReader<R> {}
impl<R: ?Sized + Seek> Seek for BufReader<R> {}

pub struct BufWriter<W: ?Sized + Write> { _private: () }

impl<W: Write> BufWriter<W> {
    pub fn new(inner: W) -> BufWriter<W>;
    pub fn with_capacity(capacity: usize, inner: W) -> BufWriter<W>;
    pub fn into_inner(self) -> Result<W, IntoInnerError<BufWriter<W>>>;
    pub fn into_parts(self) -> (W, Result<Vec<u8>, WriterPanicked>);
}

impl<W: ?Sized + Write> BufWriter<W> {
    pub fn get_ref(&self) -> &W;
    pub fn get_mut(&mut self) -> &mut W;
    pub fn buffer(&self) -> &[u8];
    pub fn capacity(&self) -> usize;
}

impl<W: Debug + ?Sized + Write> Debug for BufWriter<W> {}
impl<W: ?Sized + Write + Seek> Seek for BufWriter<W> {}
impl<W: ?Sized + Write> Write for BufWriter<W> {}

pub struct LineWriter<W: ?Sized + Write> { _private: () }

impl<W: Write> LineWriter<W> {
    pub fn new(inner: W) -> LineWriter<W>;
    pub fn with_capacity(capacity: usize, inner: W) -> LineWriter<W>;
    pub fn get_mut(&mut self) -> &mut W;
    pub fn into_inner(self) -> Result<W, IntoInnerError<LineWriter<W>>>;
}

impl<W: ?Sized + Write> LineWriter<W> {
    pub fn get_ref(&self) -> &W;
}

impl<W: Debug + ?Sized + Write> Debug for LineWriter<W> {}
impl<W: ?Sized + Write> Write for LineWriter<W> {}

#[derive(Debug)]
pub struct WriterPanicked { _private: () }

impl WriterPanicked {
    pub fn into_inner(self) -> Vec<u8>;
}

impl Display for WriterPanicked {}
impl Error for WriterPanicked {}
