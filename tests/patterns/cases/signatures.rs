pub trait Shape { fn resize((width, height): (u8, u8)); fn read(&byte: &u8); fn plain(size: u8, _: u8); }
extern "C" { pub fn pair((a, b): (u8, u8)); pub fn counter(mut count: u8); pub fn plain(count: u8, _: u8); }
pub type Counter = fn(mut count: u8);
pub type Reader = fn(&byte: &u8, &u8, named: u8);
