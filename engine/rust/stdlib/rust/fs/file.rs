use crate::convert::{AsRef, From};
use crate::fs::{FileTimes, Metadata, OpenOptions, Permissions, TryLockError};
use crate::io::{IsTerminal, Read, Seek, Write};
use crate::os::fd::{AsFd, AsRawFd, FromRawFd, IntoRawFd, OwnedFd};
use crate::os::unix::fs::FileExt;
use crate::path::Path;
use crate::result::Result;
use crate::time::SystemTime;

#[derive(Debug)]
pub struct File { _private: () }

impl File {
    pub fn open<P: AsRef<Path>>(path: P) -> crate::io::Result<File>;
    pub fn create<P: AsRef<Path>>(path: P) -> crate::io::Result<File>;
    pub fn create_new<P: AsRef<Path>>(path: P) -> crate::io::Result<File>;
    pub fn options() -> OpenOptions;
    pub fn sync_all(&self) -> crate::io::Result<()>;
    pub fn sync_data(&self) -> crate::io::Result<()>;
    pub fn lock(&self) -> crate::io::Result<()>;
    pub fn lock_shared(&self) -> crate::io::Result<()>;
    pub fn try_lock(&self) -> Result<(), TryLockError>;
    pub fn try_lock_shared(&self) -> Result<(), TryLockError>;
    pub fn unlock(&self) -> crate::io::Result<()>;
    pub fn set_len(&self, size: u64) -> crate::io::Result<()>;
    pub fn metadata(&self) -> crate::io::Result<Metadata>;
    pub fn try_clone(&self) -> crate::io::Result<File>;
    pub fn set_permissions(&self, perm: Permissions) -> crate::io::Result<()>;
    pub fn set_times(&self, times: FileTimes) -> crate::io::Result<()>;
    pub fn set_modified(&self, time: SystemTime) -> crate::io::Result<()>;
}

impl AsFd for File {}
impl AsRawFd for File {}
impl FileExt for File {}
impl From<OwnedFd> for File {}
impl FromRawFd for File {}
impl IntoRawFd for File {}
impl IsTerminal for File {}
impl Read for &File {}
impl Read for File {}
impl Seek for &File {}
impl Seek for File {}
impl Write for &File {}
impl Write for File {}
