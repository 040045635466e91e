//@ edition: 2018
// `...` is only a lint before edition 2021.
pub fn old(n: u8) { match n { 0...9 => {} 10...255 => {} } }
pub fn behind_reference(n: &u8) { if let &0...9 = n {} if let &(0...9) = n {} }
#[allow(ellipsis_inclusive_range_patterns)] pub fn allowed(n: u8) { if let 0...9 = n {} }
#[deny(ellipsis_inclusive_range_patterns)] pub fn denied(n: u8) { if let 0...9 = n {} }
pub fn reserved_later(x: &(u8, &u8, u8)) { let (mut _a, &_b, ref _c) = x; }
