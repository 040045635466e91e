use std::cell::RefCell;

pub fn size(cell: &RefCell<Option<String>>) -> usize {
    match &*cell.borrow() {
        Some(text) => text.len(),
        None => 0,
    }
}
