use crate::io::{BufRead, IsTerminal, Lines, Read, Write};
use crate::os::fd::{AsFd, AsRawFd};
use crate::string::String;

#[derive(Debug)]
pub struct Stderr { _private: () }

impl Stderr {
    pub fn lock(&self) -> StderrLock<'static>;
}

impl AsFd for Stderr {}
impl AsRawFd for Stderr {}
impl IsTerminal for Stderr {}
impl Write for &Stderr {}
impl Write for Stderr {}

#[derive(Debug)]
pub struct StderrLock<'a> { _private: () }
impl<'a> AsFd for StderrLock<'a> {}
impl<'a> AsRawFd for StderrLock<'a> {}
impl IsTerminal for StderrLock<'_> {}
impl Write for StderrLock<'_> {}

#[derive(Debug)]
pub struct Stdin { _private: () }

impl Stdin {
    pub fn lock(&self) -> StdinLock<'static>;
    pub fn read_line(&self, buf: &mut String) -> crate::io::Result<usize>;
    pub fn lines(self) -> Lines<StdinLock<'static>>;
}

impl AsFd for Stdin {}
impl AsRawFd for Stdin {}
impl IsTerminal for Stdin {}
impl Read for &Stdin {}
impl Read for Stdin {}

#[derive(Debug)]
pub struct StdinLock<'a> { _private: () }
impl<'a> AsFd for StdinLock<'a> {}
impl<'a> AsRawFd for StdinLock<'a> {}
impl BufRead for StdinLock<'_> {}
impl IsTerminal for StdinLock<'_> {}
impl Read for StdinLock<'_> {}

#[derive(Debug)]
pub struct Stdout { _private: () }

impl Stdout {
    pub fn lock(&self) -> StdoutLock<'static>;
}

impl AsFd for Stdout {}
impl AsRawFd for Stdout {}
impl IsTerminal for Stdout {}
impl Write for &Stdout {}
impl Write for Stdout {}

#[derive(Debug)]
pub struct StdoutLock<'a> { _private: () }
impl<'a> AsFd for StdoutLock<'a> {}
impl<'a> AsRawFd for StdoutLock<'a> {}
impl IsTerminal for StdoutLock<'_> {}
impl Write for StdoutLock<'_> {}
