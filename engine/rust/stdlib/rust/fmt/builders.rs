use crate::fmt::{Debug, Display, Error, Formatter};
use crate::iter::IntoIterator;
use crate::ops::Fn;
use crate::result::Result;

pub struct DebugList<'a, 'b> { _private: () }

impl<'a, 'b> DebugList<'a, 'b> {
    pub fn entry(&mut self, entry: &dyn Debug) -> &mut DebugList<'a, 'b>;
    pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, entries: I) -> &mut DebugList<'a, 'b>;
    pub fn finish_non_exhaustive(&mut self) -> Result<(), Error>;
    pub fn finish(&mut self) -> Result<(), Error>;
}

pub struct DebugMap<'a, 'b> { _private: () }

impl<'a, 'b> DebugMap<'a, 'b> {
    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut DebugMap<'a, 'b>;
    pub fn key(&mut self, key: &dyn Debug) -> &mut DebugMap<'a, 'b>;
    pub fn value(&mut self, value: &dyn Debug) -> &mut DebugMap<'a, 'b>;
    pub fn entries<K: Debug, V: Debug, I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) -> &mut DebugMap<'a, 'b>;
    pub fn finish_non_exhaustive(&mut self) -> Result<(), Error>;
    pub fn finish(&mut self) -> Result<(), Error>;
}

pub struct DebugSet<'a, 'b> { _private: () }

impl<'a, 'b> DebugSet<'a, 'b> {
    pub fn entry(&mut self, entry: &dyn Debug) -> &mut DebugSet<'a, 'b>;
    pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, entries: I) -> &mut DebugSet<'a, 'b>;
    pub fn finish_non_exhaustive(&mut self) -> Result<(), Error>;
    pub fn finish(&mut self) -> Result<(), Error>;
}

pub struct DebugStruct<'a, 'b> { _private: () }

impl<'a, 'b> DebugStruct<'a, 'b> {
    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut DebugStruct<'a, 'b>;
    pub fn finish_non_exhaustive(&mut self) -> Result<(), Error>;
    pub fn finish(&mut self) -> Result<(), Error>;
}

pub struct DebugTuple<'a, 'b> { _private: () }

impl<'a, 'b> DebugTuple<'a, 'b> {
    pub fn field(&mut self, value: &dyn Debug) -> &mut DebugTuple<'a, 'b>;
    pub fn finish_non_exhaustive(&mut self) -> Result<(), Error>;
    pub fn finish(&mut self) -> Result<(), Error>;
}

pub struct FromFn<F>(());
impl<F: Fn(&mut Formatter<'_>) -> Result<(), Error>> Debug for FromFn<F> {}
impl<F: Fn(&mut Formatter<'_>) -> Result<(), Error>> Display for FromFn<F> {}
