pub mod prelude;

mod adapters;
mod buffered;
mod cursor;
mod error;
mod errors;
mod iterators;
mod pipe;
mod stdio;
mod traits;

pub use self::adapters::{Chain, Empty, IoSlice, IoSliceMut, Repeat, Sink, Take};
pub use self::buffered::{BufReader, BufWriter, LineWriter, WriterPanicked};
pub use self::cursor::Cursor;
pub use self::error::Error;
pub use self::errors::IntoInnerError;
pub use self::iterators::{Bytes, Lines, Split};
pub use self::pipe::{PipeReader, PipeWriter};
pub use self::stdio::{Stderr, StderrLock, Stdin, StdinLock, Stdout, StdoutLock};
pub use self::traits::{BufRead, IsTerminal, Read, Seek, Write};

use crate::fmt::Display;
use crate::marker::Sized;
use crate::string::String;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    NotFound,
    PermissionDenied,
    ConnectionRefused,
    ConnectionReset,
    HostUnreachable,
    NetworkUnreachable,
    ConnectionAborted,
    NotConnected,
    AddrInUse,
    AddrNotAvailable,
    NetworkDown,
    BrokenPipe,
    AlreadyExists,
    WouldBlock,
    NotADirectory,
    IsADirectory,
    DirectoryNotEmpty,
    ReadOnlyFilesystem,
    #[unstable] FilesystemLoop,
    StaleNetworkFileHandle,
    InvalidInput,
    InvalidData,
    TimedOut,
    WriteZero,
    StorageFull,
    NotSeekable,
    QuotaExceeded,
    FileTooLarge,
    ResourceBusy,
    ExecutableFileBusy,
    Deadlock,
    CrossesDevices,
    TooManyLinks,
    InvalidFilename,
    ArgumentListTooLong,
    Interrupted,
    Unsupported,
    UnexpectedEof,
    OutOfMemory,
    #[unstable] InProgress,
    Other,
    #[unstable] #[doc(hidden)] Uncategorized,
}
impl Display for ErrorKind {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SeekFrom {
    Start(u64),
    End(i64),
    Current(i64),
}

pub type Result<T> = crate::result::Result<T, Error>;

pub fn copy<R: Read + ?Sized, W: Write + ?Sized>(reader: &mut R, writer: &mut W) -> Result<u64>;
pub fn empty() -> Empty;
pub fn pipe() -> Result<(PipeReader, PipeWriter)>;
pub fn read_to_string<R: Read>(reader: R) -> Result<String>;
pub fn repeat(byte: u8) -> Repeat;
pub fn sink() -> Sink;
pub fn stderr() -> Stderr;
pub fn stdin() -> Stdin;
pub fn stdout() -> Stdout;
