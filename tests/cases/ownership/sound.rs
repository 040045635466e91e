// Each of these compiles, and is near to one that does not.
use std::cell::{RefCell, RefMut};
use std::collections::HashMap;
use std::rc::Rc;
fn keep<T>(_: T) {}
fn fail() -> ! { panic!() }
pub struct Node { next: Option<Box<Node>>, value: u32, name: String }
#[derive(Clone, Copy)] pub struct Point { x: u8, y: u8 }

pub fn leaves_first(x: Option<String>) { if let Some(s) = x { keep(s); fail(); } keep(x); }
pub fn exits(x: Option<String>) { if let Some(s) = x { keep(s); std::process::exit(1); } keep(x); }
pub fn in_the_other_arm(x: Result<String, u8>) { match x { Ok(s) => keep(s), Err(_) => keep(x) } }
pub fn failed_guard(x: Option<String>) { match x { Some(s) if s.is_empty() => keep(s), _ => keep(x) } }
pub fn copied(x: Option<Point>) { if let Some(p) = x { keep(p.x + p.y); } keep(x); }
pub fn bounded<T: Copy>(x: Option<T>) { if let Some(t) = x { keep(t); } keep(x); }
pub fn shadowed(x: Option<String>) { if let Some(x) = x { keep(x); } let x = 1; keep(x); }
pub fn fresh_each_round(all: Vec<Option<String>>) { for x in all { if let Some(s) = x { keep(s); } } }
pub fn labelled(x: Option<String>) { 'out: loop { loop { if let Some(s) = x { keep(s); break 'out; } } } }
pub fn swapped(mut pair: (String, String)) { let (a, b) = pair; (pair.0, pair.1) = (b, a); keep(pair); }
pub fn walks(mut node: &mut Node) { while let Some(next) = &mut node.next { next.value += 1; node = next; } }
pub fn other_field(node: &mut Node) { if let Some(next) = &mut node.next { node.value = 1; next.name.push('a'); } }
pub fn through_shared(mut x: &Option<String>) { if let Some(s) = x { x = &None; keep(s); } keep(x); }
pub fn outlives(mut x: Option<&String>) { if let Some(&s) = x.as_ref() { x = None; keep(s); } keep(x); }
pub fn reborrows(x: Option<&mut Vec<u8>>) { if let Some(v) = x { v.push(1); v.push(2); v[0] = 1; } }
pub fn boxed_reference(x: Option<Box<&mut u8>>) { if let Some(b) = x { **b = 1; } }
pub fn shared_cell(x: Option<Rc<RefCell<u8>>>) { if let Some(c) = x { *c.borrow_mut() = 1; } }
pub fn guarded(x: Option<RefMut<Node>>) { if let Some(mut n) = x { n.value = 1; } }
pub fn raw(x: Option<*mut Node>) { if let Some(p) = x { unsafe { (*p).value = 1; (*p).name.push('a'); } } }
pub fn absent(map: &mut HashMap<u8, u8>) { match map.get_mut(&1) { Some(n) => *n += 1, None => keep(map.insert(1, 1)) } }
pub fn set_later(flag: bool) { let (a, b); if flag { a = 1; b = 2; } else { (a, b) = (2, 1); } keep(a + b); }
pub fn compares(x: &Option<String>, y: &String) { if let Some(s) = x { keep(*s == *y); assert_eq!(*s, *y); println!("{}", *s); } }
pub fn names_only(x: &Option<String>) { if let Some(s) = x { let _ = *s; let ref r = *s; match *s { _ => keep(r) } } }
pub fn coerces(x: &Option<String>) -> &str { match x { Some(s) => s, None => "" } }
pub fn joins(x: &Option<String>) { let s = match x { Some(s) => s, None => "" }; keep(s); }
pub fn named_argument(x: Option<u8>) { if let Some(n) = x { keep(n); } println!("{n} {{n}}", n = 1); }
pub fn calls(x: Option<&mut dyn FnMut()>) { if let Some(f) = x { f(); f(); } }
pub fn short_circuit(x: Option<String>, flag: bool) { if flag && matches!(x, Some(_s)) { return; } }
