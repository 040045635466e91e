use crate::convert::From;
use crate::io::{Read, Write};
use crate::os::fd::{AsFd, AsRawFd, FromRawFd, IntoRawFd, OwnedFd};

#[derive(Debug)]
pub struct PipeReader(());

impl PipeReader {
    pub fn try_clone(&self) -> crate::io::Result<Self>;
}

impl AsFd for PipeReader {}
impl AsRawFd for PipeReader {}
impl From<OwnedFd> for PipeReader {}
impl FromRawFd for PipeReader {}
impl IntoRawFd for PipeReader {}
impl Read for &PipeReader {}
impl Read for PipeReader {}

#[derive(Debug)]
pub struct PipeWriter(());

impl PipeWriter {
    pub fn try_clone(&self) -> crate::io::Result<Self>;
}

impl AsFd for PipeWriter {}
impl AsRawFd for PipeWriter {}
impl From<OwnedFd> for PipeWriter {}
impl FromRawFd for PipeWriter {}
impl IntoRawFd for PipeWriter {}
impl Write for &PipeWriter {}
impl Write for PipeWriter {}
