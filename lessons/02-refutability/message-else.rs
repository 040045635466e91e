pub enum Message {
    Text(String),
    Photo(Vec<u8>),
}

pub fn show(message: Message) -> String {
    let Message::Text(words) = message else {
        return "(a photo)".to_string();
    };
    words
}
