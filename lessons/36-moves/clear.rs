pub fn clear(slot: &mut Option<String>) -> (usize, bool) {
    let mut freed: usize = 0;
    if let Some(old) = slot {
        *slot = None;
        freed = old.len();
    }
    (freed, slot.is_none())
}
