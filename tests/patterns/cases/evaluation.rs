// Constant expressions. Each match names the value in its list of missing ranges.
#![allow(unreachable_code)]
use std::mem::size_of;
macro_rules! show { ($($name:ident: $ty:ty = $value:expr;)*) => { $(const $name: $ty = $value;)* }; }
#[derive(PartialEq, Eq, Clone, Copy)] #[repr(u8)] pub enum Op { Nop, Load = 0x10, Store, Last = !0 }
#[derive(PartialEq, Eq, Clone, Copy)] pub enum Level { Low = -2, Mid, High = Level::BASE }
impl Level { const BASE: isize = 7; }
#[derive(PartialEq, Eq, Clone, Copy)] pub struct Flags(u8);
impl Flags {
    const A: Self = Self(1); const B: Flags = Flags(1 << 3); const AB: Self = Self::A.with(Self::B); const ALL: Self = Flags::new(!0);
    const fn new(bits: u8) -> Self { Self(bits) }
    const fn with(self, other: Self) -> Self { Flags(self.0 | other.bits()) }
    const fn bits(&self) -> u8 { self.0 }
}
#[derive(PartialEq)] pub struct Pair<T> { left: T, right: T }
#[derive(PartialEq)] pub enum Tree { Leaf, Node { on: bool, next: &'static Tree } }
const fn factorial(n: u32) -> u32 { if n == 0 { 1 } else { n * factorial(n - 1) } }
const fn sum(bytes: &[u8]) -> u32 { let mut total = 0; let mut i = 0; while i < bytes.len() { total += bytes[i] as u32; i += 1; } total }
const fn classify(n: i8) -> u8 { match n { i8::MIN..0 => 1, 0 | 1 => 2, x if x % 2 == 0 => return 3, _ => 4 } }
const fn or(value: Option<u8>, other: u8) -> u8 { if let Some(inner) = value { inner } else { other } }
const fn first_square_above(n: u16) -> u16 { let mut k = 0u16; loop { k += 1; if k * k <= n { continue; } break k * k; } }
const fn same<T>(value: T) -> T { value }
pub trait Limit { const MAX: u8; const HALF: u8 = Self::MAX / 2; }
impl Limit for Op { const MAX: u8 = 100; }
impl Limit for Level { const MAX: u8 = 50; const HALF: u8 = 3; }
impl<T: Limit> Limit for Option<T> { const MAX: u8 = T::MAX + 1; }
pub struct Width<const N: u8>;
impl<const N: u8> Width<N> { const DOUBLE: u8 = N * 2; const FIXED: u8 = 9; }
mod limits { pub const TOP: u8 = super::A1 / 5; }
static BASE: u8 = 40;
show! {
    A1: u8 = !0; A2: u8 = 0xF0 << 2; A3: i8 = -128; A4: i8 = -7 / 2; A5: i8 = -7 % 2; A6: i8 = 1 << 7; A7: i8 = -64 >> 2;
    B1: u8 = 300u32 as u8; B2: i8 = 200u8 as i8; B3: u8 = 3.9f32 as u8; B4: u8 = -1.0 as u8; B5: u8 = 1e9 as u8; B6: u8 = 'é' as u8; B7: u8 = true as u8 + 1;
    B8: u64 = (1 << 31) as u64; B9: u64 = -1i32 as u64; B10: u8 = (255 + 3) as u8; B11: char = 97 as char; B12: u32 = !0 as u32 >> 4;
    C1: u8 = Op::Store as u8; C2: u8 = Op::Last as u8; C3: i8 = Level::Mid as i8; C4: i8 = Level::High as i8; C5: u8 = Op::Nop as u8;
    D1: u32 = factorial(5); D2: u32 = sum(b"abc"); D3: u8 = classify(-3) + classify(4) * 10; D4: u8 = or(None, 7) + or(Some(1), 9); D5: u16 = first_square_above(50); D6: u8 = same(4);
    E1: u32 = u16::BITS; E2: u128 = u128::MAX - 1; E3: i128 = i128::MIN + 1; E4: u8 = std::u8::MAX - 3; E5: u32 = 2u32.pow(10); E6: u8 = 250u8.wrapping_add(10); E7: u8 = 3u8.saturating_sub(9);
    E8: u32 = u32::from_be_bytes(*b"RIFF"); E9: u32 = 40u8.trailing_zeros() + 1u16.leading_zeros(); E10: usize = size_of::<[u32; 3]>() + "né".len(); E11: u8 = u8::max_value();
    F1: u8 = { let x = 3; let (y, z) = (x + 1, 2); y * z }; F2: u8 = [1, 2, 3][1]; F3: u8 = (4, 5).1; F4: u8 = if A1 > 3 && !false { 1 } else { 2 }; F5: u8 = *&6; F6: u8 = BASE + 2; F7: u8 = { const INNER: u8 = 8; INNER };
    G1: Pair<bool> = Pair { left: true, right: false }; G2: Pair<bool> = Pair { right: true, ..G1 }; G3: Tree = Tree::Node { on: true, next: &Tree::Leaf }; G4: [bool; 3] = [true; 3];
    G5: &[bool] = &[true, false]; G6: &(bool, Option<bool>) = &(true, None); G7: () = (); G8: Result<u8, bool> = Err(1 < 2); G9: &str = "a"; G10: &[u8; 1] = b"a"; G11: &[u8] = "a".as_bytes();
    H1: f32 = 0.1 + 0.2; H2: f64 = 0.1 + 0.2; H3: f32 = 0.1f64 as f32; H4: std::cmp::Ordering = std::cmp::Ordering::Less; H5: *const u8 = std::ptr::null(); H6: *const u8 = 0 as *const u8;
}
pub fn operators(a: u8, b: i8) { let A1 = a; let A2 = a; let A3 = b; let A4 = b; let A5 = b; let A6 = b; let A7 = b; let limits::TOP = a; }
pub fn casts(a: u8, b: i8, c: u64) { let B1 = a; let B2 = b; let B3 = a; let B4 = a; let B5 = a; let B6 = a; let B7 = a; let B8 = c; let B9 = c; let B10 = a; let B11 = 'a'; let B12 = 0; }
pub fn discriminants(a: u8, b: i8) { let C1 = a; let C2 = a; let C3 = b; let C4 = b; let C5 = a; }
pub fn functions() { let D1 = 0; let D2 = 0; let D3 = 0; let D4 = 0; let D5 = 0; let D6 = 0; }
pub fn library() { let E1 = 0; let E2 = 0; let E3 = 0; let E4 = 0; let E5 = 0; let E6 = 0; let E7 = 0; let E8 = 0; let E9 = 0; let E10 = 0; let E11 = 0; }
pub fn blocks() { let F1 = 0; let F2 = 0; let F3 = 0; let F4 = 0; let F5 = 0; let F6 = 0; let F7 = 0; }
pub fn methods(f: Flags) { let Flags::AB = f; let Flags::ALL = f; }
pub fn structures(p: Pair<bool>, t: Tree) { match p { G1 | G2 => {} } match t { G3 | Tree::Leaf => {} } let G4 = G4; let G5 = G5; let G6 = G6; let G7 = (); let G8 = G8; let H4 = H4; }
pub fn strings() { match "" { G9 => {} "a" => {} _ => {} } match b"a" { G10 => {} [97] => {} _ => {} } match G11 { G11 => {} b"a" => {} _ => {} } }
pub fn floats(a: f32, b: f64) { match a { H1 => {} 0.3 => {} H3 => {} 0.1 => {} _ => {} } match b { H2 => {} 0.3 => {} 0.0 => {} -0.0 => {} _ => {} } }
pub fn float_ranges(a: f32) { match a { f32::NEG_INFINITY..=f32::INFINITY => {} f32::MAX => {} std::f32::consts::PI => {} } match a { 16777216.0 => {} 16777217.0 => {} 1f32 => {} 1.0 => {} ..0.0 => {} -1.0 => {} _ => {} } }
pub fn pointers(p: *const u8) { match p { H5 => {} H6 => {} } }
pub fn traits(a: u8) { let <Op as Limit>::HALF = a; let Level::HALF = a; let <Option<Option<Op>>>::MAX = a; let Option::<Level>::HALF = a; let Width::<4>::DOUBLE = a; }
pub fn chars(c: char) { let (char::MIN..=char::REPLACEMENT_CHARACTER) = c; match c { '\0'..=char::MAX => {} } }
pub fn lengths(a: [u8; A1 as usize / 100], b: [u8; factorial(2) as usize + 1]) { let [_] = a; let [_] = b; }
impl<const N: u8> Width<N> { pub fn generic(a: u8) { if let Self::DOUBLE = a {} } pub fn independent(a: u8) { let Self::FIXED = a; } }
pub fn through_generic<T: Limit>(a: u8) { if let <Option<T>>::MAX = a {} if let T::HALF = a {} if let 0..=T::MAX = a {} }
pub trait Local { const K: u8 = 1; fn own(a: u8) { if let Self::K = a {} } }
const JOINED: &str = concat!("a", 1, 'b', stringify!(c));
pub fn macros(s: &str, b: bool) { match s { JOINED => {} "a1bc" => {} stringify!(d) => {} concat!("d") => {} } let cfg!(any()) = b; }
