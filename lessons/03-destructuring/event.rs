pub enum Event {
    Key(char),
    Click { left: bool, double: bool },
}

pub fn react(event: Event) -> &'static str {
    match event {
        Event::Key(_) => "type",
        Event::Click { double: true, .. } => "open",
        Event::Click { left: true, .. } => "select",
    }
}
