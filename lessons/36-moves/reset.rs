pub fn reset(mut slot: Option<String>) {
    if let Some(old) = &slot {
        slot = None;
        println!("dropped {old}");
    }
}
