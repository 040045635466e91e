pub mod v1;
pub mod rust_2015;
pub mod rust_2018;
pub mod rust_2021;
pub mod rust_2024;
