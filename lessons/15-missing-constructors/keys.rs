pub enum Key { Enter, Tab, Esc, Up, Down, Home, End }

pub fn press(key: Key, shift: bool) -> &'static str {
    match (key, shift) {
        (Key::Tab, true) => "previous field",
        (Key::Tab, false) => "next field",
        (_, true) => "extend the selection",
        (Key::Enter, _) => "submit",
        (_, _) => "pass it on",
    }
}
