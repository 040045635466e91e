use crate::io::{BufRead, Read, Seek, Write};
use crate::ops::{Deref, DerefMut};

#[derive(Debug)]
pub struct Chain<T, U> { _private: () }

impl<T, U> Chain<T, U> {
    pub fn into_inner(self) -> (T, U);
    pub fn get_ref(&self) -> (&T, &U);
    pub fn get_mut(&mut self) -> (&mut T, &mut U);
}

impl<T: BufRead, U: BufRead> BufRead for Chain<T, U> {}
impl<T: Read, U: Read> Read for Chain<T, U> {}

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Empty;
impl BufRead for Empty {}
impl Read for Empty {}
impl Seek for Empty {}
impl Write for &Empty {}
impl Write for Empty {}

#[derive(Clone, Copy, Debug)]
pub struct IoSlice<'a>(());

impl<'a> IoSlice<'a> {
    pub fn new(buf: &'a [u8]) -> IoSlice<'a>;
    pub fn advance(&mut self, n: usize);
    pub fn advance_slices(bufs: &mut &mut [IoSlice<'a>], n: usize);
}

impl<'a> Deref for IoSlice<'a> { type Target = [u8]; }

#[derive(Debug)]
pub struct IoSliceMut<'a>(());

impl<'a> IoSliceMut<'a> {
    pub fn new(buf: &'a mut [u8]) -> IoSliceMut<'a>;
    pub fn advance(&mut self, n: usize);
    pub fn advance_slices(bufs: &mut &mut [IoSliceMut<'a>], n: usize);
}

impl<'a> Deref for IoSliceMut<'a> { type Target = [u8]; }
impl<'a> DerefMut for IoSliceMut<'a> {}

#[derive(Debug)]
pub struct Repeat { _private: () }
impl Read for Repeat {}

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Sink;
impl Write for &Sink {}
impl Write for Sink {}

#[derive(Debug)]
pub struct Take<T> { _private: () }

impl<T> Take<T> {
    pub fn limit(&self) -> u64;
    pub fn set_limit(&mut self, limit: u64);
    pub fn into_inner(self) -> T;
    pub fn get_ref(&self) -> &T;
    pub fn get_mut(&mut self) -> &mut T;
}

impl<T: BufRead> BufRead for Take<T> {}
impl<T: Read> Read for Take<T> {}
impl<T: Seek> Seek for Take<T> {}
