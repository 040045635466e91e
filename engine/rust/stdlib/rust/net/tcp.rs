use crate::convert::From;
use crate::io::{Error, Read, Write};
use crate::net::{Incoming, Shutdown, SocketAddr, ToSocketAddrs};
use crate::option::Option;
use crate::os::fd::{AsFd, AsRawFd, FromRawFd, IntoRawFd, OwnedFd};
use crate::time::Duration;

#[derive(Debug)]
pub struct TcpListener(());

impl TcpListener {
    pub fn bind<A: ToSocketAddrs>(addr: A) -> crate::io::Result<TcpListener>;
    pub fn local_addr(&self) -> crate::io::Result<SocketAddr>;
    pub fn try_clone(&self) -> crate::io::Result<TcpListener>;
    pub fn accept(&self) -> crate::io::Result<(TcpStream, SocketAddr)>;
    pub fn incoming(&self) -> Incoming<'_>;
    pub fn set_ttl(&self, ttl: u32) -> crate::io::Result<()>;
    pub fn ttl(&self) -> crate::io::Result<u32>;
    pub fn set_only_v6(&self, only_v6: bool) -> crate::io::Result<()>;
    pub fn only_v6(&self) -> crate::io::Result<bool>;
    pub fn take_error(&self) -> crate::io::Result<Option<Error>>;
    pub fn set_nonblocking(&self, nonblocking: bool) -> crate::io::Result<()>;
}

impl AsFd for TcpListener {}
impl AsRawFd for TcpListener {}
impl From<OwnedFd> for TcpListener {}
impl FromRawFd for TcpListener {}
impl IntoRawFd for TcpListener {}

#[derive(Debug)]
pub struct TcpStream(());

impl TcpStream {
    pub fn connect<A: ToSocketAddrs>(addr: A) -> crate::io::Result<TcpStream>;
    pub fn connect_timeout(addr: &SocketAddr, timeout: Duration) -> crate::io::Result<TcpStream>;
    pub fn peer_addr(&self) -> crate::io::Result<SocketAddr>;
    pub fn local_addr(&self) -> crate::io::Result<SocketAddr>;
    pub fn shutdown(&self, how: Shutdown) -> crate::io::Result<()>;
    pub fn try_clone(&self) -> crate::io::Result<TcpStream>;
    pub fn set_read_timeout(&self, dur: Option<Duration>) -> crate::io::Result<()>;
    pub fn set_write_timeout(&self, dur: Option<Duration>) -> crate::io::Result<()>;
    pub fn read_timeout(&self) -> crate::io::Result<Option<Duration>>;
    pub fn write_timeout(&self) -> crate::io::Result<Option<Duration>>;
    pub fn peek(&self, buf: &mut [u8]) -> crate::io::Result<usize>;
    pub fn set_nodelay(&self, nodelay: bool) -> crate::io::Result<()>;
    pub fn nodelay(&self) -> crate::io::Result<bool>;
    pub fn set_ttl(&self, ttl: u32) -> crate::io::Result<()>;
    pub fn ttl(&self) -> crate::io::Result<u32>;
    pub fn take_error(&self) -> crate::io::Result<Option<Error>>;
    pub fn set_nonblocking(&self, nonblocking: bool) -> crate::io::Result<()>;
}

impl AsFd for TcpStream {}
impl AsRawFd for TcpStream {}
impl From<OwnedFd> for TcpStream {}
impl FromRawFd for TcpStream {}
impl IntoRawFd for TcpStream {}
impl Read for &TcpStream {}
impl Read for TcpStream {}
impl Write for &TcpStream {}
impl Write for TcpStream {}
