// Private fields, which rustc looks at only in a crate with no other error.
mod shapes {
    pub struct Named { pub a: u8, b: u8, pub(crate) c: u8, pub(super) d: u8, e: u8 }
    pub struct Numbered(pub u8, u8);
    pub fn inside(Named { b: _, .. }: Named, Numbered(_, _): Numbered) {}
}
use shapes::Named;
pub fn one(x: Named) { let Named { a: _, b: _, c: _, d: _, .. } = x; }
pub fn two(x: Named) { let Named { e, b, .. } = x; }
pub fn numbered(x: shapes::Numbered) { let shapes::Numbered { 1: _, .. } = x; }
