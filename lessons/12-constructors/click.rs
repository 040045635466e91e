pub struct Click { pub double: bool, pub x: u16 }

pub fn react(click: Click) -> &'static str {
    match click {
        Click { x: 0, .. } => "open the sidebar",
        Click { double: true, .. } => "select a word",
        Click { x: 0, double: false } => "show a tip",
        Click { x: _, double: false } => "move the caret",
    }
}
