pub fn opener(extension: &str) -> &'static str {
    match extension {
        "png" | "gif" => "picture viewer",
        "mp4" | "gif" => "video player",
        _ => "text editor",
    }
}
