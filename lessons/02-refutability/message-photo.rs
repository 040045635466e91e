pub enum Message {
    Text(String),
    Photo(Vec<u8>), // new
}

pub fn show(message: Message) -> String {
    let Message::Text(words) = message;
    words
}
