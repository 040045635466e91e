use crate::io::Error;
use crate::iter::Iterator;
use crate::net::TcpStream;
use crate::result::Result;

#[derive(Debug)]
pub struct Incoming<'a> { _private: () }
impl<'a> Iterator for Incoming<'a> { type Item = Result<TcpStream, Error>; }
