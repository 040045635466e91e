pub union Cell {
    pub byte: u8,
    pub flag: bool,
}

pub unsafe fn describe(cell: Cell) -> &'static str {
    unsafe {
        match cell {
            Cell { byte: 255 } => "unset",
            Cell { flag: true } => "yes",
            Cell { flag: false } => "no",
        }
    }
}
