// Patterns that look through smart pointers.
#![feature(deref_patterns, box_patterns)]
use std::rc::Rc;
const ZERO: u8 = 0;
pub fn strings(a: String, b: &&str, c: Box<str>, d: &mut str) { match a { "" => {} } match b { "" => {} "" => {} _ => {} } match *c { "" => {} } match d { "" => {} } }
pub fn bytes(a: Vec<u8>, b: [u8; 1], c: &&[u8]) { match a { b"" => {} } match b { b"a" => {} } match c { b"" => {} } }
pub fn layers(x: &Rc<Box<&Option<bool>>>) { match x { Some(true) | None => {} } }
pub fn constant(x: Box<u8>) { if let ZERO = x {} }
pub fn not_a_box(x: Rc<u8>) { let box _a = x; }
pub fn box_behind_reference(x: &Box<bool>) { let box true = x; }
pub fn box_object(x: Box<dyn Send>) { let box _a = x; }
pub fn move_from_box(x: Box<(String,)>) { let (_a,) = x; }
pub fn move_from_rc(x: Rc<(String,)>) { let (_a,) = x; }
pub fn move_from_vec(x: Vec<String>) { if let [_a] = x {} }
pub fn mutate_box(x: Box<(u8,)>) { let (ref mut _a,) = x; }
