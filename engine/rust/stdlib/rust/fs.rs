mod file;
mod iterators;

pub use self::file::File;
pub use self::iterators::ReadDir;

use crate::convert::AsRef;
use crate::ffi::OsString;
use crate::fmt::Display;
use crate::os::unix::fs::{DirBuilderExt, DirEntryExt, FileTypeExt, MetadataExt, OpenOptionsExt, PermissionsExt};
use crate::path::{Path, PathBuf};
use crate::string::String;
use crate::time::SystemTime;
use crate::vec::Vec;

#[derive(Debug)]
pub enum TryLockError {
    Error(crate::io::Error),
    WouldBlock,
}
impl Display for TryLockError {}
impl crate::error::Error for TryLockError {}

#[derive(Debug)]
pub struct DirBuilder { _private: () }

impl DirBuilder {
    pub fn new() -> DirBuilder;
    pub fn recursive(&mut self, recursive: bool) -> &mut Self;
    pub fn create<P: AsRef<Path>>(&self, path: P) -> crate::io::Result<()>;
}

impl DirBuilderExt for DirBuilder {}

#[derive(Debug)]
pub struct DirEntry(());

impl DirEntry {
    pub fn path(&self) -> PathBuf;
    pub fn metadata(&self) -> crate::io::Result<Metadata>;
    pub fn file_type(&self) -> crate::io::Result<FileType>;
    pub fn file_name(&self) -> OsString;
}

impl DirEntryExt for DirEntry {}

#[derive(Clone, Copy, Debug, Default)]
pub struct FileTimes(());

impl FileTimes {
    pub fn new() -> Self;
    pub fn set_accessed(self, t: SystemTime) -> Self;
    pub fn set_modified(self, t: SystemTime) -> Self;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FileType(());

impl FileType {
    pub fn is_dir(&self) -> bool;
    pub fn is_file(&self) -> bool;
    pub fn is_symlink(&self) -> bool;
}

impl FileTypeExt for FileType {}

#[derive(Clone, Debug)]
pub struct Metadata(());

impl Metadata {
    pub fn file_type(&self) -> FileType;
    pub fn is_dir(&self) -> bool;
    pub fn is_file(&self) -> bool;
    pub fn is_symlink(&self) -> bool;
    pub fn len(&self) -> u64;
    pub fn permissions(&self) -> Permissions;
    pub fn modified(&self) -> crate::io::Result<SystemTime>;
    pub fn accessed(&self) -> crate::io::Result<SystemTime>;
    pub fn created(&self) -> crate::io::Result<SystemTime>;
}

impl MetadataExt for Metadata {}

#[derive(Clone, Debug)]
pub struct OpenOptions(());

impl OpenOptions {
    pub fn new() -> Self;
    pub fn read(&mut self, read: bool) -> &mut Self;
    pub fn write(&mut self, write: bool) -> &mut Self;
    pub fn append(&mut self, append: bool) -> &mut Self;
    pub fn truncate(&mut self, truncate: bool) -> &mut Self;
    pub fn create(&mut self, create: bool) -> &mut Self;
    pub fn create_new(&mut self, create_new: bool) -> &mut Self;
    pub fn open<P: AsRef<Path>>(&self, path: P) -> crate::io::Result<File>;
}

impl OpenOptionsExt for OpenOptions {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Permissions(());

impl Permissions {
    pub fn readonly(&self) -> bool;
    pub fn set_readonly(&mut self, readonly: bool);
}

impl PermissionsExt for Permissions {}

pub fn canonicalize<P: AsRef<Path>>(path: P) -> crate::io::Result<PathBuf>;
pub fn copy<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> crate::io::Result<u64>;
pub fn create_dir<P: AsRef<Path>>(path: P) -> crate::io::Result<()>;
pub fn create_dir_all<P: AsRef<Path>>(path: P) -> crate::io::Result<()>;
pub fn exists<P: AsRef<Path>>(path: P) -> crate::io::Result<bool>;
pub fn hard_link<P: AsRef<Path>, Q: AsRef<Path>>(original: P, link: Q) -> crate::io::Result<()>;
pub fn metadata<P: AsRef<Path>>(path: P) -> crate::io::Result<Metadata>;
pub fn read<P: AsRef<Path>>(path: P) -> crate::io::Result<Vec<u8>>;
pub fn read_dir<P: AsRef<Path>>(path: P) -> crate::io::Result<ReadDir>;
pub fn read_link<P: AsRef<Path>>(path: P) -> crate::io::Result<PathBuf>;
pub fn read_to_string<P: AsRef<Path>>(path: P) -> crate::io::Result<String>;
pub fn remove_dir<P: AsRef<Path>>(path: P) -> crate::io::Result<()>;
pub fn remove_dir_all<P: AsRef<Path>>(path: P) -> crate::io::Result<()>;
pub fn remove_file<P: AsRef<Path>>(path: P) -> crate::io::Result<()>;
pub fn rename<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> crate::io::Result<()>;
pub fn set_permissions<P: AsRef<Path>>(path: P, perm: Permissions) -> crate::io::Result<()>;
pub fn soft_link<P: AsRef<Path>, Q: AsRef<Path>>(original: P, link: Q) -> crate::io::Result<()>;
pub fn symlink_metadata<P: AsRef<Path>>(path: P) -> crate::io::Result<Metadata>;
pub fn write<P: AsRef<Path>, C: AsRef<[u8]>>(path: P, contents: C) -> crate::io::Result<()>;
