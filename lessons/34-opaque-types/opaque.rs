pub mod sys {
    use std::marker::{PhantomData, PhantomPinned};

    #[repr(C)]
    pub struct Window {
        _bytes: [u8; 0],
        _foreign: PhantomData<(*mut u8, PhantomPinned)>,
    }
}

pub fn title(window: &sys::Window) -> String {
    match *window {}
}
