// Each match is incomplete, and rustc's span for its scrutinee lies now in the macro's body and now in its arguments.

macro_rules! bare { ($x:expr) => { match $x { true => {} } } }
macro_rules! parenthesized { ($x:expr) => { match ($x) { true => {} } } }
macro_rules! parenthesized_name { ($x:ident) => { match ($x) { true => {} } } }
macro_rules! parenthesized_tokens { ($($x:tt)*) => { match ($($x)*) { true => {} } } }
macro_rules! relayed { ($x:expr) => { parenthesized!($x) } }
macro_rules! path { ($x:path) => { match $x { true => {} } } }
macro_rules! token { ($x:tt) => { match $x { true => {} } } }
macro_rules! compared { ($x:expr, $y:expr) => { match $x == $y { true => {} } } }
macro_rules! compared_tokens { ($x:tt, $y:tt) => { match $x == $y { true => {} } } }
macro_rules! operator { ($x:tt $op:tt $y:tt) => { match $x $op $y { true => {} } } }
macro_rules! method { ($x:ident, $m:ident) => { match $x.$m() { true => {} } } }
macro_rules! method_of_token { ($x:tt) => { match $x.clone() { true => {} } } }
macro_rules! field_of_tokens { ($x:tt, $i:tt) => { match $x.$i { true => {} } } }
macro_rules! call_of_tokens { ($f:tt, $args:tt) => { match $f $args { true => {} } } }
macro_rules! call { ($f:path, $x:expr) => { match $f($x) { true => {} } } }
macro_rules! cast { ($x:tt, $t:tt) => { match $x as $t { 1 => {} } } }
macro_rules! indexed { ($x:tt, $i:tt) => { match $x[$i] { true => {} } } }
macro_rules! tail { ($x:expr, $($rest:tt)*) => { match $x $($rest)* { true => {} } } }
macro_rules! head { ($($start:tt)*) => { match $($start)*.clone() { true => {} } } }
macro_rules! negated { ($($x:tt)*) => { match !$($x)* { true => {} } } }
macro_rules! associated { ($t:ty, $c:ident) => { match <$t>::$c { 1 => {} } } }
macro_rules! associated_of_name { ($t:ident, $c:ident) => { match $t::$c { 1 => {} } } }
macro_rules! refutable { ($p:pat, $x:expr) => { let ($p) = $x; } }
macro_rules! same { ($x:expr) => { $x } }
macro_rules! not { ($x:expr) => { !$x } }

pub fn run(x: bool, pair: (bool,), list: [bool; 1], f: fn(bool) -> bool) {
    bare!(x.clone());
    bare!(not!(x));
    bare!(same!(x));
    parenthesized!(!x);
    parenthesized_name!(x);
    parenthesized_tokens!(x && x);
    relayed!(x);
    path!(x);
    token!((x));
    compared!(x, x);
    compared_tokens!(x, x);
    operator!(x == x);
    method!(x, clone);
    method_of_token!(x);
    field_of_tokens!(pair, 0);
    call_of_tokens!(f, (x));
    call!(f, x);
    cast!(x, u8);
    indexed!(list, 0);
    tail!(x, .clone());
    head!(pair.0);
    negated!(pair.0);
    associated!(u8, MAX);
    associated_of_name!(u8, MAX);
    refutable!(true, x);
    match same!(x) { true => {} }
    match (not!(x)) { true => {} }
    match not!(x).clone() { true => {} }
    match not!(x) == not!(x) { true => {} }
}
