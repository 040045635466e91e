pub fn judge(bid: Option<u32>, best: u32) -> &'static str {
    match bid {
        Some(amount) if amount > best => "you lead",
        Some(_) => "too low",
        None => "no bid",
    }
}
