pub fn agrees(reply: String) -> bool {
    match reply.as_str() {
        "yes" | "y" => true,
        _ => false,
    }
}
