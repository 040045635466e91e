// Each function has one error that its pattern causes.
fn keep<T>(_: T) {}
fn read(_: &str) {}
pub struct Counter { hits: u32, last: Option<String> }
impl Counter {
    fn bump(&mut self) { self.hits += 1; }
    pub fn method(&mut self) { if let Some(text) = &self.last { self.bump(); read(text); } }
    pub fn twice(&mut self) { if let Some(text) = &mut self.last { self.bump(); text.clear(); } }
}
pub fn pushed(mut list: Vec<u8>) { if let Some(first) = list.first() { list.push(1); keep(first); } }
pub fn read_meanwhile(mut pair: (u8, u8)) { let (ref mut a, _) = pair; keep(pair.0); *a = 1; }
pub fn moved_meanwhile(x: Option<String>) { if let Some(s) = &x { keep(x); read(s); } }
pub fn formatted(x: Option<String>) { if let Some(s) = x { keep(s); } println!("{x:?}"); }
pub fn whole(x: String) { match x { other => keep(other) } keep(x); }
pub fn unwrapped(x: &(Option<String>, u8)) { let (name, _) = x; keep(name.unwrap()); }
pub fn read_only(x: &Option<u8>) { if let Some(n) = x { *n += 1; } }
pub fn in_a_for(all: Vec<(u8, Vec<u8>)>) { for (n, list) in all { list.push(n); } }
pub fn a_field(x: Option<Counter>) { if let Some(c) = x { c.hits = 0; } }
pub fn by_value(x: Option<String>) { if let Some(s) = x { read(s); } }
pub fn wrapped(x: &Option<u8>) -> Option<u8> { if let Some(n) = x { return Some(n); } None }
pub fn ordered(x: &Option<u8>) -> bool { match x { Some(n) if n > 3 => true, _ => false } }
pub fn added(x: &mut Option<u8>) { if let Some(n) = x { n += 1; } }
pub fn reset_mode(x: &mut Option<u8>) { if let Some(mut n) = x { *n += 1; } }
pub fn unlike(x: Option<u8>) { keep(match x { Some(n) => n, None => "none" }); }
pub fn in_a_string(x: Option<u8>) { if let Some(n) = x { keep(n); } println!("{n}"); }
