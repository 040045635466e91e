pub mod raw;
pub mod fd;
pub mod unix;
