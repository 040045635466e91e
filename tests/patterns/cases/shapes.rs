// Patterns against types that they do not fit, and some that fit against expectation.
#[derive(Default)] pub struct Point { x: u8, y: u8, zed: u8 }
pub struct Pair(u8, u8);
pub struct Unit;
pub enum Shape { Dot, Line(u8), Box { wide: u8, r#type: u8 } }
pub type Alias = Shape;
pub union Bits { a: u8, b: i8 }
pub trait Has { type Of; }
impl Has for Unit { type Of = Point; }
pub fn too_many(p: Pair, o: Option<(u8, u8)>) { let Pair(_, _, _) = p; let Pair(_, _, _, ..) = p; if let Some(_, _) = o {} }
pub fn too_few(p: Pair) { let Pair(_) = p; let Pair() = p; let Pair(..) = p; let Pair(_, _, ..) = p; }
pub fn arity_and_type(n: u8) { let Pair(_) = n; }
pub fn misspelt(p: Point) { let Point { x: _, y: _, zad: _ } = p; }
pub fn misnamed(p: Point) { let Point { x: _, y: _, other: _ } = p; }
pub fn one_letter(p: Point) { let Point { x: _, q: _, zed: _ } = p; }
pub fn swapped_letters(p: Point) { let Point { x: _, y: _, zde: _ } = p; }
pub fn two_missing(p: Point) { let Point { x: _, zad: _ } = p; let Point {} = p; }
pub fn raw_field(s: Shape) { if let Shape::Box { wide: _ } = s {} if let Shape::Box { r#fn: _, .. } = s {} }
pub fn numbered(p: Pair) { let Pair { 1: _, 0: _ } = p; let Pair { 0: _ } = p; let Pair { 2: _, .. } = p; let Pair { a, .. } = p; let Pair {} = p; }
pub fn braces_on_anything(s: Shape, u: Unit) { let Unit {} = u; match s { Shape::Dot {} | Shape::Line { .. } => {} } }
pub fn prelude_variant(o: Option<u8>) { if let Some { value, .. } = o {} if let None { value } = o {} if let Some { value } = o {} }
pub fn configured(p: Point) { let Point { #[cfg(any())] x: _, y: _, zed: _, #[cfg(any())] w: _ } = p; }
pub fn through_alias(s: Shape) { match s { Alias::Dot | Alias::Line(_) | <Shape>::Box { wide: 0, .. } => {} } }
impl Shape { pub fn own(&self) { match self { Self::Dot | Self::Line(1..) | Self::Box { .. } => {} } } }
impl Pair { pub fn own(self) { let Self(0, _) = self; let Self { 0: 1, .. } = self; } }
impl Unit { pub fn own(self) { let Self = self; } }
pub fn associated<T: Has<Of = Point>>(p: Point) { let T::Of { x: 0, .. } = p; }
pub fn tuples(t: (u8, u8), u: ()) { let (_,) = t; let (_, _, _, ..) = t; let (..) = u; let () = t; let (..) = 1u8; }
pub fn unions(b: Bits) { unsafe { let Bits {} = b; let Bits { .. } = b; let Bits { c: _ } = b; let Bits { a: _, a: _ } = b; } }
pub fn lengths<const N: usize>(a: [u8; N], e: [u8; 0]) { let [_, _] = a; let [_, ..] = a; let [_] = e; let [..] = e; }
pub fn rest_type(a: [u8; 4]) { let [_, rest @ ..] = a; let [_, _] = rest; }
pub fn slices(s: &[u8], t: &str, b: Box<[u8]>) { if let [.., _, ..] = s {} if let [_a @ .., _b @ ..] = s {} if let [_] = t {} if let [_] = b {} if let [_] = 1 {} }
pub fn unsized_variables(s: &[u8], t: &str) { let &_a = t; if let [_, _b @ ..] = *s {} }
pub fn objects(a: &dyn Send, b: &dyn Send) { let &_a = a; let &ref _b = b; let &_ = a; }
pub fn strings(a: &&str, b: &String, c: &mut str, d: Option<String>) { if let "" = a {} if let "" = b {} if let "" = c {} if let Some("") = d {} if let &"" = a {} if let "" = *c {} }
pub fn bytes(a: &[u8; 2], b: [u8; 1], c: &mut [u8], d: &str) { if let b"a" = a {} if let b"a" = b {} if let b"a" = c {} if let b"a" = d {} }
pub fn numbers(a: u8, b: f32, c: char) { if let 1i8 = a {} if let 1.0 = a {} if let 1 = b {} if let b'a' = c {} if let 'a' = a {} if let true = a {} if let b'a'..=200 = &&a {} }
pub fn range_types(a: u8, b: bool, s: &str) { if let 'a'..='z' = a {} if let 0..='z' = a {} if let false..=true = b {} if let 0..="z" = s {} if let "a".. = s {} if let 0..=1 = s {} }
pub fn negated(a: u8) { if let -1..=1 = a {} if let -0 = a {} }
pub fn negated_later() { let a = 0; if let -1 = a {} let _: u32 = a; }
pub fn empty_ranges(a: i8, b: f32, c: char) { if let ..-128 = a {} if let ..=-128 = a {} if let 1.0..1.0 = b {} if let 2.0..=1.0 = b {} if let 'z'..='a' = c {} if let ..'\0' = c {} if let ..f32::NEG_INFINITY = b {} if let 0.0..=-0.0 = b {} }
pub fn wrapped_ranges(a: u8, b: i8, c: usize) { if let 0..256 = a {} if let 255..=256 = a {} if let -129..0 = b {} if let 0..=128 = b {} if let ..0 = c {} if let 256..=255 = a {} }
pub fn references(a: &u8, b: &mut u8, c: Box<u8>, d: *const u8) { let &mut _a = a; let &_b = b; let &_c = c; let &_d = d; let &&_e = a; }
pub fn boxes(b: Box<Option<u8>>) { if let Some(_) = b {} }
pub fn parameter<T>(t: T, u: impl Copy) { if let Some(_) = t {} if let 0 = u {} }
pub fn assignments(t: &(u8, u8), p: Pair) { let (a, b); (a, b) = t; Pair(a) = p; [a, b] = [1, 2, 3]; Point { x: a } = Point::default(); }
pub fn closure_and_loop(v: Vec<u8>) { for &_a in v {} let _ = |(_a, _b): u8| (); }
pub fn never_value() { match panic!() { Some(1) => {} _ => {} } }
