// Constants whose values no pattern can stand for.
pub struct Plain(u8);
pub struct Manual(u8);
impl PartialEq for Manual { fn eq(&self, _: &Self) -> bool { true } }
#[derive(PartialEq)] pub struct Outer(Manual);
#[derive(PartialEq)] pub struct Generic<T>(Option<T>);
#[derive(Clone, Copy)] pub union Bits { a: u8 }
pub enum Bare { A }
fn nothing() {}
const PLAIN: Plain = Plain(0); const OUTER: Outer = Outer(Manual(0)); const NO_PLAIN: Option<Plain> = None; const NO_MANUAL: Option<Manual> = None;
const SOME_MANUAL: Option<Manual> = Some(Manual(0)); const BEHIND: &Manual = &Manual(0); const EMPTY: &[Plain] = &[]; const NO_MANUALS: [Manual; 0] = [];
const UNION: Bits = Bits { a: 0 }; const FUNCTION: fn() = nothing; const NO_FUNCTION: Option<fn()> = None; const GENERIC: Generic<Plain> = Generic(None);
const NAN_INSIDE: (f64, u8) = (0.0 / 0.0, 0); const VEC: Vec<u8> = Vec::new(); const BARE: Bare = Bare::A;
const ADDRESS: *const u8 = &0; const RANGE: std::ops::Range<u8> = 0..3; const C_STRING: &std::ffi::CStr = c"a"; const STRING: String = String::new();
const OBJECT: &dyn Send = &0;
pub fn plain(x: Plain) { if let PLAIN = x {} }
pub fn nested(x: Outer) { if let OUTER = x {} }
pub fn absent_without_equality(x: Option<Plain>) { if let NO_PLAIN = x {} }
pub fn absent_with_equality(x: Option<Manual>) { match x { NO_MANUAL => {} } }
pub fn present(x: Option<Manual>) { if let SOME_MANUAL = x {} }
pub fn behind(x: &Manual) { if let BEHIND = x {} }
pub fn empty(x: &[Plain]) { if let EMPTY = x {} }
pub fn empty_array(x: [Manual; 0]) { if let NO_MANUALS = x {} }
pub fn union(x: Bits) { if let UNION = x {} }
pub fn function(x: fn()) { if let FUNCTION = x {} }
pub fn no_function(x: Option<fn()>) { match x { NO_FUNCTION => {} } }
pub fn generic(x: Generic<Plain>) { if let GENERIC = x {} }
pub fn nan(x: (f64, u8), y: f64) { if let NAN_INSIDE = x {} if let f64::NAN..=1.0 = y {} if let 0.0..=std::f64::NAN = y {} }
pub fn vector(x: Vec<u8>) { if let VEC = x {} }
pub fn string(x: String) { if let STRING = x {} }
pub fn bare(x: Bare) { let BARE = x; }
pub fn address(x: *const u8) { if let ADDRESS = x {} }
pub fn range_for_number(x: u8) { if let RANGE = x {} }
pub fn c_string(x: &std::ffi::CStr) { if let C_STRING = x {} }
pub fn object(x: &dyn Send) { if let OBJECT = x {} }
pub fn later_matches_are_still_checked(x: Plain, y: bool) { if let PLAIN = x {} match y { true => {} } }
