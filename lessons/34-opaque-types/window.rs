pub enum Window {}

unsafe extern "C" {
    fn window_open() -> *const Window;
}

pub fn open() -> &'static Window {
    unsafe { &*window_open() }
}

pub fn title(window: &Window) -> String {
    match *window {}
}
