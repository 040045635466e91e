pub fn reset(mut slot: Option<String>) {
    if let Some(old) = slot.take() {
        println!("dropped {old}");
    }
}
