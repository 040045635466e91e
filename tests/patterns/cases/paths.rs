// Paths that name nothing, the wrong kind of thing, or something private.
pub enum M { Quit, Move { x: i32, y: i32 }, Color(u8, u8, u8) }
pub struct Point { pub x: i32, pub y: i32 }
pub struct Pair(u8, u8);
pub struct Unit;
pub union U { a: u8, b: i8 }
pub trait Tr { const K: u8; fn g(); type A; }
pub type Al = u8; pub type Am = M; pub type Ap = Pair;
pub mod m { pub struct P(u8); pub struct S { pub a: u8, b: u8, c: u8 } pub struct H { b: u8 } const C: u8 = 1; enum E { A } pub fn f() {} pub static S1: u8 = 0; pub const D: u8 = 1; mod inner { pub const Z: u8 = 0; } }
const C: u8 = 1; fn func() {}
impl M { fn new() -> M { M::Quit } const Q: M = M::Quit; }
impl Point { const P: u8 = 1; }
fn a1(x: u8) { let Nope(_) = x; }
fn a2(x: u8) { let Nope { .. } = x; }
fn a3(x: u8) { let Nope::A = x; }
fn a5(x: u8) { let m::Nope = x; }
fn a6(x: u8) { let m::Nope(_) = x; }
fn a7(x: u8) { let m::Nope { .. } = x; }
fn a8(x: u8) { let m::nope::A = x; }
fn a9(x: u8) { let m::f = x; }
fn b1(x: u8) { let m::S1 = x; }
fn b2(x: u8) { let m::C = x; }
fn b3(x: m::P) { let m::P(_) = x; }
fn b4(x: m::S) { let m::S { a, b, .. } = x; }
fn b5(x: m::S) { let m::S { a } = x; }
fn b6(x: m::S) { let m::S { } = x; }
fn b7(x: u8) { let m::E::A = x; }
fn b8(x: u8) { let m::inner::Z = x; }
fn b9(x: u8) { let func(_) = x; }
fn c1(x: u8) { let C(_) = x; }
fn c2(x: u8) { let C { .. } = x; }
fn c3(x: u8) { let Point(_, _) = x; }
fn c4(x: u8) { let M { .. } = x; }
fn c5(x: u8) { let M(_) = x; }
fn c6(x: u8) { let Al { .. } = x; }
fn c7(x: M) { let M::new() = x; }
fn c8(x: M) { let M::new = x; }
fn c9(x: M) { let M::Q(_) = x; }
fn d1(x: M) { let M::Color = x; }
fn d2(x: M) { let Am::Color = x; }
fn d3(x: M) { let Am::Quit(_) = x; }
fn d4(x: M) { let Am::Move(_) = x; }
fn d5(x: M) { let M::Jump { .. } = x; }
fn d6(x: M) { let M::Jump(_) = x; }
fn d7(x: u8) { let Point::Z = x; }
fn e1(x: Pair) { let Pair = x; }
fn e2(x: Pair) { let crate::Pair = x; }
fn e3(x: Point) { let crate::Point = x; }
fn e4(x: Unit) { let Unit(_) = x; }
fn e5(x: Unit) { let ref Unit = x; }
fn e6(x: Option<u8>) { match x { Some => {} mut None => {} C @ _ => {} } }
fn e7(x: u8) { if let 0..=NOPE = x {} }
fn e8(x: u8) { if let 0..=m::NOPE = x {} }
fn e9(x: u8) { if let 0..=m::S1 = x {} }
fn f1<const N: u8>(x: u8) { if let N = x {} }
fn f2<const N: u8>(x: u8) { if let 0..=N = x {} }
fn f3(x: u8) { if let -1 = x {} }
fn f4(x: u8) { if let 256 = x {} }
fn f5(x: u8) { let x(_) = x; }
fn f6(x: u8) { let Tr { .. } = x; }
fn f7(x: u8) { let m { .. } = x; }
fn g1(x: Pair) { let Ap(_, _) = x; }
fn g2(a: u8, a: u8) {}
fn g3() { let _ = |a: u8, a: u8| (); }
fn g4(x: M) { if let M::Move { z, w, .. } = x {} }
fn g5(x: M) { if let M::Color { a, b, c } = x {} }
fn g6(x: M) { if let M::Color() = x {} }
fn g7(x: (u8, u8)) { let (a @ .., _) = x; }
fn g8(x: u8) { let .. = x; }
fn g9(x: &[u8]) { if let [1.., a @ 2..] = x {} }
fn h1(x: Box<u8>) { let box a = x; }
fn h2(x: Box<u8>) { let deref!(a) = x; }
fn h3(x: U) { let U { a: _, .. } = x; }
fn h4(x: u8) { for Some in [1] {} }
fn h5(Some: u8) {}
fn h6(x: u8) { if let Some = x {} }
fn h8<T>(x: T) { let T { .. } = x; }
fn i1(x: u8) { if let 0..=func = x {} }
fn i2(x: u8) { if let 0..=Point = x {} }
fn i3(x: m::H) { let m::H { } = x; }
fn i4(x: m::P) { use m::P; let P(_) = x; }
fn i5(x: m::P) { let m::P { 0: _ } = x; }
fn i6(x: u8) { let u8 { .. } = x; }
fn i7(x: u8) { let Option::Nope = x; }
fn i9(x: m::S) { let m::S { a, b, c } = x; }
fn j1(x: &u8) { if let &0..=3 = x {} }
fn j2(x: &std::ffi::CStr) { if let c"a" = x {} }
fn j3(x: f32) { if let 1e99 = x {} }
fn j4(x: u8) { if let ..0 = x {} }
fn j5(x: u8) { match x { 1 => {} _ } }
fn j7(x: u8) { let C::A = x; }
impl Pair { fn k(self) { let Self = self; } }
impl Point { fn l(self) { let Self = self; } }
impl M { fn k(self) { let Self { .. } = self; } }
fn k1(x: u8) { let m::D(_) = x; }
fn k2(x: u8) { let crate::Nope = x; }
fn imported(x: M) { use M::Move; let Move(_) = x; }
fn own_module(x: u8) { let mut ref _a = x; match x { self => {} } }
