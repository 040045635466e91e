pub enum Message {
    Text(String),
}

pub fn show(message: Message) -> String {
    let Message::Text(words) = message;
    words
}
