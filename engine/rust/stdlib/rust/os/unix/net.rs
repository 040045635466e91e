use crate::convert::AsRef;
use crate::io::{Read, Result, Write};
use crate::iter::Iterator;
use crate::net::Shutdown;
use crate::option::Option;
use crate::path::Path;
use crate::time::Duration;

#[derive(Clone, Debug)]
pub struct SocketAddr { inner: () }

impl SocketAddr {
    pub fn from_pathname<P: AsRef<Path>>(path: P) -> Result<SocketAddr>;
    pub fn as_pathname(&self) -> Option<&Path>;
    pub fn is_unnamed(&self) -> bool;
}

#[derive(Debug)]
pub struct UnixStream(());

impl UnixStream {
    pub fn connect<P: AsRef<Path>>(path: P) -> Result<UnixStream>;
    pub fn pair() -> Result<(UnixStream, UnixStream)>;
    pub fn try_clone(&self) -> Result<UnixStream>;
    pub fn local_addr(&self) -> Result<SocketAddr>;
    pub fn peer_addr(&self) -> Result<SocketAddr>;
    pub fn set_read_timeout(&self, timeout: Option<Duration>) -> Result<()>;
    pub fn set_write_timeout(&self, timeout: Option<Duration>) -> Result<()>;
    pub fn set_nonblocking(&self, nonblocking: bool) -> Result<()>;
    pub fn take_error(&self) -> Result<Option<crate::io::Error>>;
    pub fn shutdown(&self, how: Shutdown) -> Result<()>;
}

impl Read for UnixStream {}
impl Read for &UnixStream {}
impl Write for UnixStream {}
impl Write for &UnixStream {}

#[derive(Debug)]
pub struct UnixListener(());

impl UnixListener {
    pub fn bind<P: AsRef<Path>>(path: P) -> Result<UnixListener>;
    pub fn accept(&self) -> Result<(UnixStream, SocketAddr)>;
    pub fn incoming(&self) -> Incoming<'_>;
    pub fn try_clone(&self) -> Result<UnixListener>;
    pub fn local_addr(&self) -> Result<SocketAddr>;
    pub fn set_nonblocking(&self, nonblocking: bool) -> Result<()>;
}

pub struct Incoming<'a> { inner: &'a () }

impl<'a> Iterator for Incoming<'a> { type Item = Result<UnixStream>; }

#[derive(Debug)]
pub struct UnixDatagram(());

impl UnixDatagram {
    pub fn bind<P: AsRef<Path>>(path: P) -> Result<UnixDatagram>;
    pub fn unbound() -> Result<UnixDatagram>;
    pub fn pair() -> Result<(UnixDatagram, UnixDatagram)>;
    pub fn connect<P: AsRef<Path>>(&self, path: P) -> Result<()>;
    pub fn recv(&self, buf: &mut [u8]) -> Result<usize>;
    pub fn recv_from(&self, buf: &mut [u8]) -> Result<(usize, SocketAddr)>;
    pub fn send(&self, buf: &[u8]) -> Result<usize>;
    pub fn send_to<P: AsRef<Path>>(&self, buf: &[u8], path: P) -> Result<usize>;
    pub fn set_nonblocking(&self, nonblocking: bool) -> Result<()>;
}
