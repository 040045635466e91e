#![feature(never_patterns)]
#![allow(incomplete_features)]
pub struct Token<'a, T>(&'a T);
pub fn lifetimes(token: Token<'static, u8>) { match token {} }
pub async fn awaited(Some(_n): Option<u8>) {}
pub fn first_only(r: Result<u8, u8>) { match r { Ok(!), Err(!), } }
const ADDRESS: *const u8 = &0u8 as *const u8;
pub fn address(p: *const u8) { match p { ADDRESS => {} _ => {} } }
pub fn recursive(again: bool) -> impl Sized { if again { if let Some(true) = recursive(false) {} } Some(true) }
#[repr(C, packed)] pub struct Header { tag: u8, size: u32, name: &'static u32 }
pub fn packed(h: Header) { let Header { ref tag, ref size, .. } = h; let Header { size, .. } = &h; let Header { name: &ref n, size, .. } = h; }
pub enum Keyword { r#match, r#if { r#else: bool } }
pub fn raw(k: Keyword) { match k { Keyword::r#if { r#else: true } => {} } }
unsafe extern "C" { static OUTSIDE: u8; safe static TRUSTED: u8; }
pub fn outside() { match OUTSIDE { _ => {} } match TRUSTED { _ => {} } }
