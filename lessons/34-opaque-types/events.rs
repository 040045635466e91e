pub enum Window {}

pub enum Event {
    Quit,
    Moved(Window),
    Focus(*const Window),
}

pub fn keep_going(event: Event) -> bool {
    match event {
        Event::Quit => false,
    }
}
