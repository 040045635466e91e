pub use crate::collections::hash_map::{DefaultHasher, RandomState};

use crate::clone::Clone;
use crate::cmp::{Eq, PartialEq};
use crate::default::Default;
use crate::fmt::Debug;
use crate::marker::Sized;

pub struct BuildHasherDefault<H>(());

impl<H> BuildHasherDefault<H> {
    pub fn new() -> BuildHasherDefault<H>;
}

impl<H: Default + Hasher> BuildHasher for BuildHasherDefault<H> { type Hasher = H; }
impl<H> Clone for BuildHasherDefault<H> {}
impl<H> Debug for BuildHasherDefault<H> {}
impl<H> Default for BuildHasherDefault<H> {}
impl<H> Eq for BuildHasherDefault<H> {}
impl<H> PartialEq for BuildHasherDefault<H> {}

pub trait BuildHasher {
    type Hasher: Hasher;
    fn build_hasher(&self) -> Self::Hasher;
    #[provided] fn hash_one<T: Hash>(&self, x: T) -> u64 where Self: Sized, Self::Hasher: Hasher;
}

pub trait Hash {
    fn hash<H: Hasher>(&self, state: &mut H);
    #[provided] fn hash_slice<H: Hasher>(data: &[Self], state: &mut H) where Self: Sized;
}

pub trait Hasher {
    fn finish(&self) -> u64;
    fn write(&mut self, bytes: &[u8]);
    #[provided] fn write_u8(&mut self, i: u8);
    #[provided] fn write_u16(&mut self, i: u16);
    #[provided] fn write_u32(&mut self, i: u32);
    #[provided] fn write_u64(&mut self, i: u64);
    #[provided] fn write_u128(&mut self, i: u128);
    #[provided] fn write_usize(&mut self, i: usize);
    #[provided] fn write_i8(&mut self, i: i8);
    #[provided] fn write_i16(&mut self, i: i16);
    #[provided] fn write_i32(&mut self, i: i32);
    #[provided] fn write_i64(&mut self, i: i64);
    #[provided] fn write_i128(&mut self, i: i128);
    #[provided] fn write_isize(&mut self, i: isize);
}
