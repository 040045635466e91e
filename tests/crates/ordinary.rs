// Ordinary Rust. Every pattern here must get the very type that rustc gives it.
#![allow(warnings)]
use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap, HashSet, VecDeque};
use std::future::Future;
use std::ops::{Add, ControlFlow, Deref, Index, Neg};
use std::rc::Rc;
use std::sync::{Arc, Mutex};
use std::{fmt, io};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Default)]
pub enum Kind { #[default] Word, Number(u8) }
#[derive(Debug, Clone, Default)]
pub struct Token { kind: Kind, text: String }
pub struct Stack<T = Token, const N: usize = 4> { items: [Option<T>; N] }
type Pair<T> = (T, T);
macro_rules! pair_of { ($t:ty) => { Pair<$t> } }
const WIDTH: usize = 2 + 1;

impl<T, const N: usize> Deref for Stack<T, N> {
    type Target = [Option<T>];
    fn deref(&self) -> &Self::Target { let all = &self.items; all }
}
impl Index<Kind> for Token { type Output = str; fn index(&self, _: Kind) -> &str { &self.text } }
impl Add<u8> for Kind { type Output = Token; fn add(self, _: u8) -> Token { Token::default() } }
impl Neg for Kind { type Output = bool; fn neg(self) -> bool { true } }

fn written(a: Stack, b: pair_of!(u8), c: [u8; WIDTH * 2], d: &dyn Fn(u8) -> Kind, e: impl Iterator<Item = Kind>) {
    let first = a.first();
    let items = a.items;
    let called = d(1);
    for kind in e.rev_or_not() { let copy = kind; }
}
trait Either: Sized { fn rev_or_not(self) -> Self { self } }
impl<I: Iterator> Either for I {}

fn iterators(tokens: &[Token], text: &str, map: HashMap<String, Vec<Kind>>) {
    let kinds: Vec<_> = tokens.iter().map(|token| token.kind).filter(|kind| *kind != Kind::Word).collect();
    let set = kinds.iter().copied().collect::<HashSet<_>>();
    let parsed = text.split(',').map(str::parse::<u8>).collect::<Result<Vec<_>, _>>();
    let total: u64 = text.bytes().map(u64::from).sum();
    let longest = tokens.iter().max_by_key(|token| token.text.len());
    let flat = map.values().flatten().next();
    let nested = map.iter().flat_map(|(name, kinds)| kinds.iter().map(move |kind| (name, kind))).last();
    let folded = text.chars().fold(0usize, |count, c| count + c.len_utf8());
    let (left, right): (Vec<_>, Vec<_>) = text.char_indices().unzip();
    let zipped = (0..3).zip(text.lines()).next();
    for pair in tokens.windows(2) { let [a, b] = pair else { continue }; }
    for (name, kinds) in &map { let count = kinds.len(); }
    let trimmed = text.trim_matches(|c| c == ' ').find(char::is_alphabetic);
    let wrapped = [1u8, 2].into_iter().map(Kind::Number).map(Some).next();
    let found = tokens.binary_search_by(|token| token.kind.cmp(&Kind::Word));
    let sorted = map.into_iter().collect::<BTreeMap<_, _>>();
}

fn later_uses(flag: bool) {
    let mut queue = VecDeque::new();
    let mut counts = HashMap::new();
    let mut index = 0;
    let fallback = 1.5;
    let untouched = 7;
    queue.push_back(Kind::Word);
    while let Some(kind) = queue.pop_front() { *counts.entry(kind).or_insert(0u16) += 1; }
    let byte = b"abc"[index];
    index += 1;
    let shifted = 1 << byte;
    let wide: u64 = shifted;
    let converted = byte.into();
    let _: u32 = converted;
    let late;
    if flag { late = 'a' } else { late = 'b' }
    let double = |n| n * 2;
    let doubled = double(3i16);
    let made = Default::default();
    let Token { kind, .. } = made;
}

fn coercions(token: &mut Token, flag: bool, shared: Rc<RefCell<Token>>, lock: Arc<Mutex<Vec<u8>>>) {
    let text: &str = &token.text;
    let optional: Option<&str> = Some(&token.text);
    let either = if flag { "a" } else { &token.text };
    let slice: &[_] = &[1u8, 2];
    let boxed: Box<dyn Fn(Kind) -> u8> = Box::new(|kind| match kind { Kind::Word => 0, Kind::Number(n) => n });
    let result = boxed(Kind::Word);
    let pointer = token as *mut Token;
    let kind = shared.borrow().kind;
    let clone = shared.clone();
    let popped = lock.lock().unwrap().pop();
    let owned = token.text.as_str().to_owned();
    let cow: Cow<str> = owned.into();
    let first = cow.chars().next();
    let copy = token.clone();
    let indexed = &copy[Kind::Word];
    let part = &copy.text[1..];
    let (sum, negated) = (Kind::Word + 1, -Kind::Word);
    let joined = String::new() + "a";
    let (mut a, mut b) = (0, 0);
    (a, b) = (1u8, 2i64);
}

fn control(flag: bool, flow: ControlFlow<u8, char>) -> ControlFlow<u8> {
    let looped = loop { if flag { break 1u8; } };
    let labelled = 'outer: { if flag { break 'outer None; } Some(looped) };
    let survivor = if flag { return ControlFlow::Break(0); } else { 'x' };
    let other = match flag { true => unreachable!(), false => vec![1.0f32] };
    let continued = flow?;
    ControlFlow::Continue(())
}

pub trait Visitor {
    type Output: Clone;
    type Error: fmt::Debug + From<io::Error>;
    type Many<T>: IntoIterator<Item = T>;
    const DEPTH: u8 = 1;
    fn visit(&mut self) -> Result<Self::Output, Self::Error>;
    fn many<T>(&self, one: T) -> Self::Many<T>;
    fn kinds(&self) -> impl Iterator<Item = Kind>;
}
fn generic<V: Visitor<Output = Kind>, F, I>(mut visitor: V, make: F, items: I) -> Result<(), V::Error>
where F: Fn(Kind) -> I::Item, I: IntoIterator, I::Item: AsRef<str> {
    let kind = visitor.visit()?;
    let length = make(kind).as_ref().len();
    let depth = V::DEPTH;
    for one in visitor.many(1u8) {}
    let next = visitor.kinds().next();
    let qualified = <V as Visitor>::visit(&mut visitor).ok();
    Ok(())
}

fn evens() -> impl Iterator<Item = u16> + Clone { (0..9).filter(|n| n % 2 == 0) }
fn adder() -> impl Fn(u8) -> u8 { |n| n + 1 }
async fn fetch() -> io::Result<Kind> { Ok(Kind::Word) }
async fn waiting(other: impl Future<Output = char>) -> io::Result<()> {
    let kind = fetch().await?;
    let letter = other.await;
    let block = async { evens().clone().next() }.await;
    let added = adder()(1);
    Ok(())
}

fn hygiene() {
    let x = 1u8;
    macro_rules! outer { () => { x } }
    macro_rules! shadow { ($e:expr) => {{ let x = "inner"; $e }} }
    let x = true;
    let from_definition = outer!();
    let from_call = shadow!(x);
    println!("{}", { let inside = from_call; inside });
}

fn downcasts(any: &dyn std::any::Any, panic: Box<dyn std::any::Any + Send>, error: &(dyn std::error::Error + 'static)) {
    let number = any.downcast_ref::<u8>();
    let message = panic.downcast::<String>().ok();
    let cause = error.source().and_then(|cause| cause.downcast_ref::<io::Error>());
}

fn numbers(count: std::num::NonZeroU32, hash: std::num::Wrapping<u8>) {
    let square = count.checked_pow(2);
    let mixed = (hash / hash) >> 1;
}
