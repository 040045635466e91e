use crate::convert::From;
use crate::io::Error;
use crate::net::{Ipv4Addr, Ipv6Addr, SocketAddr, ToSocketAddrs};
use crate::option::Option;
use crate::os::fd::{AsFd, AsRawFd, FromRawFd, IntoRawFd, OwnedFd};
use crate::time::Duration;

#[derive(Debug)]
pub struct UdpSocket(());

impl UdpSocket {
    pub fn bind<A: ToSocketAddrs>(addr: A) -> crate::io::Result<UdpSocket>;
    pub fn recv_from(&self, buf: &mut [u8]) -> crate::io::Result<(usize, SocketAddr)>;
    pub fn peek_from(&self, buf: &mut [u8]) -> crate::io::Result<(usize, SocketAddr)>;
    pub fn send_to<A: ToSocketAddrs>(&self, buf: &[u8], addr: A) -> crate::io::Result<usize>;
    pub fn peer_addr(&self) -> crate::io::Result<SocketAddr>;
    pub fn local_addr(&self) -> crate::io::Result<SocketAddr>;
    pub fn try_clone(&self) -> crate::io::Result<UdpSocket>;
    pub fn set_read_timeout(&self, dur: Option<Duration>) -> crate::io::Result<()>;
    pub fn set_write_timeout(&self, dur: Option<Duration>) -> crate::io::Result<()>;
    pub fn read_timeout(&self) -> crate::io::Result<Option<Duration>>;
    pub fn write_timeout(&self) -> crate::io::Result<Option<Duration>>;
    pub fn set_broadcast(&self, broadcast: bool) -> crate::io::Result<()>;
    pub fn broadcast(&self) -> crate::io::Result<bool>;
    pub fn set_multicast_loop_v4(&self, multicast_loop_v4: bool) -> crate::io::Result<()>;
    pub fn multicast_loop_v4(&self) -> crate::io::Result<bool>;
    pub fn set_multicast_ttl_v4(&self, multicast_ttl_v4: u32) -> crate::io::Result<()>;
    pub fn multicast_ttl_v4(&self) -> crate::io::Result<u32>;
    pub fn set_multicast_loop_v6(&self, multicast_loop_v6: bool) -> crate::io::Result<()>;
    pub fn multicast_loop_v6(&self) -> crate::io::Result<bool>;
    pub fn set_ttl(&self, ttl: u32) -> crate::io::Result<()>;
    pub fn ttl(&self) -> crate::io::Result<u32>;
    pub fn join_multicast_v4(&self, multiaddr: &Ipv4Addr, interface: &Ipv4Addr) -> crate::io::Result<()>;
    pub fn join_multicast_v6(&self, multiaddr: &Ipv6Addr, interface: u32) -> crate::io::Result<()>;
    pub fn leave_multicast_v4(&self, multiaddr: &Ipv4Addr, interface: &Ipv4Addr) -> crate::io::Result<()>;
    pub fn leave_multicast_v6(&self, multiaddr: &Ipv6Addr, interface: u32) -> crate::io::Result<()>;
    pub fn take_error(&self) -> crate::io::Result<Option<Error>>;
    pub fn connect<A: ToSocketAddrs>(&self, addr: A) -> crate::io::Result<()>;
    pub fn send(&self, buf: &[u8]) -> crate::io::Result<usize>;
    pub fn recv(&self, buf: &mut [u8]) -> crate::io::Result<usize>;
    pub fn peek(&self, buf: &mut [u8]) -> crate::io::Result<usize>;
    pub fn set_nonblocking(&self, nonblocking: bool) -> crate::io::Result<()>;
}

impl AsFd for UdpSocket {}
impl AsRawFd for UdpSocket {}
impl From<OwnedFd> for UdpSocket {}
impl FromRawFd for UdpSocket {}
impl IntoRawFd for UdpSocket {}
