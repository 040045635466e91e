pub enum Key { Brass, Iron }

pub fn turns(key: Option<Key>, oiled: bool) -> u8 {
    match (key, oiled) {
        (None, _) => 0,
        (Some(Key::Brass), _) => 1,
        (Some(_), true) => 2,
    }
}
