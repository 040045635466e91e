pub mod ffi;
pub mod fs;
pub mod net;
pub mod process;
