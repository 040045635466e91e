pub enum Key { Enter, Space, Esc, Tab }

pub fn agreed(key: Option<Key>) -> bool {
    match key {
        Some(Key::Enter | Key::Space) => true,
        Some(Key::Esc | Key::Tab) | None => false,
    }
}
