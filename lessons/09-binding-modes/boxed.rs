pub fn size(cell: Box<Option<u32>>) -> u32 {
    match cell {
        Some(n) => n,
        None => 0,
    }
}
