// Literals that wrap around: a lint, after which the wrapped value is checked.
pub fn single(x: u8) { match x { 0 => {} 256 => {} 1..=511 => {} } }
pub fn signed(x: i8) { match x { -129 => {} 0x80 => {} -128 => {} 128 => {} _ => {} } }
pub fn float(x: f32) { if let 1e99 = x {} if let -1e99..=0.0 = x {} }
pub fn fallback() { if let 3_000_000_000 = 0 {} }
#[allow(overflowing_literals)] pub fn allowed(x: u8) { if let 300 = x {} }
