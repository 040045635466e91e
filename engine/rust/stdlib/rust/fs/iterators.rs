use crate::fs::DirEntry;
use crate::io::Error;
use crate::iter::Iterator;
use crate::result::Result;

#[derive(Debug)]
pub struct ReadDir(());
impl Iterator for ReadDir { type Item = Result<DirEntry, Error>; }
