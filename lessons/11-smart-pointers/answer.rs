pub fn agrees(reply: String) -> bool {
    match reply {
        "yes" | "y" => true,
        _ => false,
    }
}
