use crate::fmt::Arguments;
use crate::io::{Bytes, Chain, IoSlice, IoSliceMut, Lines, SeekFrom, Split, Take};
use crate::marker::Sized;
use crate::string::String;
use crate::vec::Vec;

pub trait BufRead: Read {
    fn fill_buf(&mut self) -> crate::io::Result<&[u8]>;
    fn consume(&mut self, amount: usize);
    #[provided] fn read_until(&mut self, byte: u8, buf: &mut Vec<u8>) -> crate::io::Result<usize>;
    #[provided] fn skip_until(&mut self, byte: u8) -> crate::io::Result<usize>;
    #[provided] fn read_line(&mut self, buf: &mut String) -> crate::io::Result<usize>;
    #[provided] fn split(self, byte: u8) -> Split<Self> where Self: Sized;
    #[provided] fn lines(self) -> Lines<Self> where Self: Sized;
}

pub trait IsTerminal {
    fn is_terminal(&self) -> bool;
}

pub trait Read {
    fn read(&mut self, buf: &mut [u8]) -> crate::io::Result<usize>;
    #[provided] fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> crate::io::Result<usize>;
    #[provided] fn read_to_end(&mut self, buf: &mut Vec<u8>) -> crate::io::Result<usize>;
    #[provided] fn read_to_string(&mut self, buf: &mut String) -> crate::io::Result<usize>;
    #[provided] fn read_exact(&mut self, buf: &mut [u8]) -> crate::io::Result<()>;
    #[provided] fn by_ref(&mut self) -> &mut Self where Self: Sized;
    #[provided] fn bytes(self) -> Bytes<Self> where Self: Sized;
    #[provided] fn chain<R: Read>(self, next: R) -> Chain<Self, R> where Self: Sized;
    #[provided] fn take(self, limit: u64) -> Take<Self> where Self: Sized;
}

pub trait Seek {
    fn seek(&mut self, pos: SeekFrom) -> crate::io::Result<u64>;
    #[provided] fn rewind(&mut self) -> crate::io::Result<()>;
    #[provided] fn stream_position(&mut self) -> crate::io::Result<u64>;
    #[provided] fn seek_relative(&mut self, offset: i64) -> crate::io::Result<()>;
}

pub trait Write {
    fn write(&mut self, buf: &[u8]) -> crate::io::Result<usize>;
    fn flush(&mut self) -> crate::io::Result<()>;
    #[provided] fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> crate::io::Result<usize>;
    #[provided] fn write_all(&mut self, buf: &[u8]) -> crate::io::Result<()>;
    #[provided] fn write_fmt(&mut self, args: Arguments<'_>) -> crate::io::Result<()>;
    #[provided] fn by_ref(&mut self) -> &mut Self where Self: Sized;
}
