pub fn clear(slot: &mut Option<String>) -> (usize, bool) {
    let mut freed: usize = 0;
    if let Some(old) = slot {
        freed = old.len();
        *slot = None;
    }
    (freed, slot.is_none())
}
