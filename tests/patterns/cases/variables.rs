// What each alternative binds, and which errors call off the later checks.
#![feature(never_patterns)]
pub enum Void {}
pub enum Three { A(u8), B(u8, u8), C }
pub enum Mode { Read, Write(u8), Both { n: u8 } }
pub struct Point { x: u8, y: u8 }
macro_rules! pair { ($name:ident) => { ($name, x) }; }
macro_rules! rest { () => { .. }; }
macro_rules! either { ($($each:pat),*) => { $($each)|* }; }
macro_rules! value { ($e:expr, $x:expr) => { match $x { $e => {} _ => {} } }; }
macro_rules! number { () => { 3 }; }
const K: u8 = 1;
pub fn several_lack_it(t: Three) { match t { Three::C | Three::A(_a) | Three::B(_, _) => {} } }
pub fn each_lacks_one(t: Three) { match t { Three::A(_a) | Three::B(_b, _) => {} } }
pub fn nested(t: (Three, u8)) { if let (Three::A(_a) | Three::C, _) | (Three::B(..), _a) = t {} }
pub fn mutability_differs(t: Three) { match t { Three::A(mut _a) | Three::B(_a, _) => {} } }
pub fn types_differ(r: Result<u8, i8>) { let (Ok(_a) | Err(_a)) = r; }
pub fn modes_differ(r: Result<&(u8,), (u8,)>) { let (Ok((_a,)) | Err((_a,))) = r; }
pub fn twice_around_or(t: (u8, Three)) { if let (_a, Three::A(_a) | Three::B(_a, _)) = t {} }
pub fn twice_in_alternative(t: Three) { match t { Three::A(_a) | Three::B(_a, _a) => {} } }
pub fn twice_by_at(n: u8) { let _a @ _a = n; }
pub fn twice_by_shorthand(p: Point) { let Point { x, y: x } = p; }
pub fn twice_in_parameter((_a, _a): (u8, u8)) {}
pub fn hygiene(p: (u8, u8)) { let pair!(x) = p; }
pub fn rest_by_macro(p: (u8, u8, bool), s: &[u8]) { let (rest!(), true) = p; let [_a, _b @ rest!()] = s; }
pub fn or_by_macro(n: Option<u8>) { match n { either!(Some(0), Some(number!()), None) => {} } }
pub fn expression_as_pattern(n: u8) { value!(1 + 1, n); }
pub fn path_as_expression(n: u8) { value!(K, n); }
pub fn literal_as_expression(n: i8) { value!(-1, n); }
pub fn forgotten_enum_in_or(m: Mode) { match m { Read | Mode::Write(_) => {} _ => {} } }
pub fn forgotten_enum(m: &Mode, o: &Option<Mode>) { match m { Read => {} } if let Some(Read) = o {} let Write = m; let mut Read = m; }
#[allow(bindings_with_variant_name)] pub fn allowed(m: Mode) { let Read = m; }
pub fn forgotten_tuple(m: Mode) { match m { Write(_) => {} Both { .. } => {} } }
pub fn forgotten_ordering(o: std::cmp::Ordering) { match o { Less => {} } }
pub fn never_binds(r: Result<u8, (u8, Void)>) { match r { Ok(_) => {} Err((_a, !)), } }
pub fn never_alternative(r: Result<u8, Void>) { match r { Ok(_a) | Err(!) => {} } }
pub fn never_everywhere(r: Result<Void, Void>) { match r { Ok(!) | Err(!) } }
pub fn never_somewhere(r: Result<u8, Void>) { match r { Ok(_) | Err(!) } }
pub fn never_bound(v: Void) { match v { _a @ ! } }
pub fn never_on_pointer(p: *const Void, s: &[Void]) { match p { ! } match s { [] => {} [!, ..] } }
pub fn body_and_guard(v: &Void) { match v { ! if true => {} } }
pub fn guard_without_body(b: bool) { match b { _ if b, _ => {} } }
pub fn type_error_hides_all(b: bool, n: u8) { match b { true => {} } if let 9..=1 = n {} if let "" = n {} }
pub fn range_error_hides_its_match(b: bool, n: u8) { match b { true => {} } match n { 9..=1 => {} 0 => {} 0 => {} } }
pub fn closure_error(b: bool) { match b { true => {} } let _ = |n: u8| { let Some(_) = n; }; }
pub fn inner_function_error(b: bool) { match b { true => {} } fn inner(n: u8) { let Some(_) = n; } }
pub fn unresolved_hides_all(b: bool, n: u8) { match b { true => {} } let Missing(_) = n; }
pub fn extra_rest_hides_nothing(t: (bool, bool)) { let (.., true, ..) = t; }
pub fn moved_and_borrowed(s: Option<String>) { if let _a @ Some(ref _b) = s {} }
pub fn copied_and_borrowed(s: Option<u8>) { if let _a @ Some(ref _b) = s {} }
pub fn borrowed_twice(mut s: Option<u8>) { if let ref mut _a @ Some(ref mut _b) = s {} }
pub fn borrowed_both_ways(mut s: Option<u8>) { if let ref _a @ Some(ref mut _b) = s {} if let ref mut _a @ Some(ref _b) = s {} }
pub fn borrowed_and_moved(s: Option<String>) { if let ref _a @ Some(_b) = s {} }
pub fn moved_twice(s: Option<String>) { if let _a @ Some(_b) = s {} }
