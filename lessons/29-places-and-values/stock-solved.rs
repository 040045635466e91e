pub struct Shelf { pub stock: Option<u32> }

pub fn sell(mut shelf: Shelf) -> Option<u32> {
    if let Some(ref mut n @ 1..) = shelf.stock {
        *n -= 1;
    }
    shelf.stock
}
