pub enum Desk { Door, Window }
use Desk::{Door, Window};

pub fn clash(ann: Desk, bob: Desk, cy: Desk) -> &'static str {
    match (ann, bob, cy) {
        (Door, Door, _) => "Ann and Bob",
        (Window, Window, _) => "Ann and Bob",
        (Door, _, Door) => "Ann and Cy",
        (Window, _, Window) => "Ann and Cy",
        (_, Door, Door) => "Bob and Cy",
        (_, Window, Window) => "Bob and Cy",
    }
}
