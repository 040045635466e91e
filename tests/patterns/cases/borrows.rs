// Moves and mutable borrows that the matched place does not allow.
use std::rc::Rc;
pub struct Guard(String, u8);
impl Drop for Guard { fn drop(&mut self) {} }
pub struct Names { a: String, b: String, n: Option<u8>, r: &'static mut Option<u8> }
static NAME: Option<String> = None;
pub fn deref(x: &Option<String>) { match *x { Some(_s) => {} None => {} } }
pub fn two_fields(x: &Names) { let Names { a: _a, b: _b, .. } = *x; }
pub fn two_arms(x: &Result<String, String>) { match *x { Ok(_a) => {} Err(_b) => {} } }
pub fn field(x: &Names) { let _a = x.a; let _ = x.b; let _n = x.n; }
pub fn parameter(&(_a, _b): &(String, u8)) {}
pub fn closure(x: Option<&String>) { x.map(|&_a| ()); }
pub fn each(x: &[(String,)]) { for &(_a,) in x {} }
pub fn otherwise(x: &Option<String>) { let &Some(_a) = x else { return }; }
pub fn looping(x: &mut Option<String>) { while let &mut Some(_a) = x {} }
pub fn slice(x: &[String], y: &[String; 1], z: Box<[String]>) { if let [_a] = *x {} let &[_b] = y; if let [_c] = *z {} }
pub fn owned(x: [String; 2], y: Box<(String,)>) { let [_a, _b] = x; let (_c,) = *y; }
pub fn nested_slice(x: &([String; 1],), y: &[&(String,)]) { let &([_a],) = x; if let [&(_b,)] = y {} }
pub fn indexed(x: Vec<Option<String>>, y: [Option<String>; 2], i: usize) { if let Some(_a) = x[0] {} if let Some(_b) = y[i] {} }
pub fn destructor(x: Guard, y: Guard, z: (Guard,)) { let Guard(_a, _) = x; let Guard(_, _n) = y; let (_g,) = z; }
pub fn destructor_behind(x: &Guard) { let Guard(_a, _) = *x; }
pub fn statics() { if let Some(_a) = NAME {} if let Some(ref mut _b) = NAME {} }
pub fn counted(x: Rc<Option<String>>) { if let Some(_a) = *x {} }
pub fn counted_mutably(x: Rc<Option<u8>>) { if let Some(ref mut _a) = *x {} }
pub fn raw(x: *const Option<String>, y: &*mut Option<u8>) { unsafe { if let Some(_a) = *x {} if let Some(ref mut _b) = *x {} if let Some(ref mut _c) = **y {} } }
pub fn generic<T, C: Copy>(x: &(T, C)) { let &(_, _c) = x; let &(_t, _) = x; }
pub fn unique_reference(x: &(&mut u8,)) { let &(_a,) = x; }
pub fn reborrowed(x: &mut (&mut u8,)) { let _a: &mut u8 = x.0; let _b: &u8 = x.0; }
pub fn immutable(x: Option<u8>) { if let Some(ref mut _n) = x {} }
pub fn immutable_twice(x: (u8, u8)) { let (ref mut _a, ref mut _b) = x; }
pub fn mutable(mut x: Option<u8>, y: &mut Option<u8>, z: Names) { if let Some(ref mut _a) = x {} if let Some(ref mut _b) = *y {} if let Some(_c) = z.r {} if let Some(ref mut _d) = Some(0) {} }
pub fn shared(x: &Names, y: &&mut Option<u8>, z: &(&mut Option<u8>,)) { if let Some(ref mut _a) = x.n {} if let Some(ref mut _b) = y {} if let &(Some(_c),) = z {} }
pub fn by_default(x: &(String,)) { let (mut _a,) = x; }
pub fn assigned(x: &(String,)) { let _a; (_a,) = *x; }
pub fn missing_case_first(x: &Option<String>) { match *x { Some(_a) => {} } }
pub fn other_lint_too(x: &Option<String>) { match *x { Some(_a) => {} _ => {} _ => {} } }
pub fn guard_assigns(mut x: Option<u8>) { match x { None => {} Some(_) if { x = None; false } => {} _ => {} } }
pub fn guard_assigns_untested(mut x: u8) { match x { _ if { x = 1; false } => {} _ => {} } }
