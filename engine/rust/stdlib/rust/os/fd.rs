use crate::convert::From;
use crate::fs::File;
use crate::io::{IsTerminal, PipeReader, PipeWriter};
use crate::net::{TcpListener, TcpStream, UdpSocket};
use crate::os::raw::c_int;
use crate::process::{ChildStderr, ChildStdin, ChildStdout};

#[derive(Clone, Copy, Debug)]
pub struct BorrowedFd<'fd> { _private: () }

impl BorrowedFd<'_> {
    pub unsafe fn borrow_raw(fd: RawFd) -> Self;
    pub fn try_clone_to_owned(&self) -> crate::io::Result<OwnedFd>;
}

impl AsFd for BorrowedFd<'_> {}
impl AsRawFd for BorrowedFd<'_> {}
impl IsTerminal for BorrowedFd<'_> {}

#[derive(Debug)]
pub struct OwnedFd { _private: () }

impl OwnedFd {
    pub fn try_clone(&self) -> crate::io::Result<Self>;
}

impl AsFd for OwnedFd {}
impl AsRawFd for OwnedFd {}
impl From<File> for OwnedFd {}
impl From<PipeReader> for OwnedFd {}
impl From<PipeWriter> for OwnedFd {}
impl From<TcpListener> for OwnedFd {}
impl From<TcpStream> for OwnedFd {}
impl From<UdpSocket> for OwnedFd {}
impl From<ChildStderr> for OwnedFd {}
impl From<ChildStdin> for OwnedFd {}
impl From<ChildStdout> for OwnedFd {}
impl FromRawFd for OwnedFd {}
impl IntoRawFd for OwnedFd {}
impl IsTerminal for OwnedFd {}

pub trait AsFd {
    fn as_fd(&self) -> BorrowedFd<'_>;
}

pub trait AsRawFd {
    fn as_raw_fd(&self) -> RawFd;
}

pub trait FromRawFd {
    unsafe fn from_raw_fd(fd: RawFd) -> Self;
}

pub trait IntoRawFd {
    fn into_raw_fd(self) -> RawFd;
}

pub type RawFd = c_int;
