//@ edition: 2024
// Every mixture of what edition 2024 reserves, and `unsafe` by its rules.
pub struct Point { x: u8, y: u8 }
pub union Bits { a: u8, b: (u8, u8) }
macro_rules! by_mut { ($name:ident) => { mut $name }; }
static mut COUNT: u8 = 0;
pub fn modifiers(x: &(u8, u8)) { let (mut _a, ref _b) = x; }
pub fn all(x: &(u8, u8, &u8)) { let (ref _a, mut _b, &_c) = x; }
pub fn with_mut(x: &(u8, &u8)) { let (mut _a, &_b) = x; }
pub fn with_ref(x: &mut (u8, &mut u8)) { let (ref  mut _a, & mut _b) = x; }
pub fn double(x: &(&&u8,)) { let (&&_a,) = x; }
pub fn shorthand(p: &Point) { let Point { mut x, .. } = p; let Point { ref y, .. } = p; }
pub fn reset_once(x: &(&(u8,),)) { let (&(mut _a,),) = x; }
pub fn each_arm(x: &Option<u8>) { match x { Some(mut _a @ 0) => {} Some(ref _a) => {} } }
pub fn rest(x: &[u8]) { if let [_, ref _rest @ ..] = x {} }
pub fn outer_binding(x: &Option<u8>) { if let mut _a @ Some(_b) = x {} }
pub fn parameters((mut _a,): &(u8,), v: &[(u8,)]) { for (ref _b,) in v {} let _ = |(mut _c,): &(u8,)| (); }
pub fn from_macro(x: &(u8,)) { let (by_mut!(_a),) = x; }
pub fn also_moves(x: &(String,)) { let (mut _a,) = x; }
pub fn in_matches(x: &Option<u8>) -> bool { matches!(x, Some(ref _a)) }
pub fn chained(x: &Option<u8>) { if let Some(mut _a) = x && _a > 0 {} }
pub fn pointer(p: *const u8) { let _ = *p; }
pub fn union(b: Bits) { let Bits { a: _a @ _ } = b; if let Bits { a: 0 | _ } = b {} let Bits { b: (_, _) } = b; }
pub fn union_parameter(Bits { a: _a }: Bits) {}
pub fn union_behind(b: &Option<Bits>) { if let Some(Bits { a: 1..=3 }) = b {} }
pub fn mutable_static() { match COUNT { _ => {} } }
pub unsafe fn only_warns(p: *const u8) { let _ = *p; }
#[deny(unsafe_op_in_unsafe_fn)] pub unsafe fn denied(p: *const u8) { let _ = *p; }
#[allow(unsafe_op_in_unsafe_fn)] pub fn allowed(p: *const u8) { let _ = *p; }
pub fn unsafe_and_missing(p: *const bool) { match *p { true => {} } }
