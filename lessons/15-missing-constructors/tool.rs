pub enum Tool { Pen, Brush, Fill, Erase, Pick }
use Tool::*;

pub fn cursor(tool: Tool, down: bool) -> u8 {
    match (tool, down) {
        (Pen, _) => 1,
        (Erase, true) => 2,
        (_, false) => 3,
        _ => 4,
    }
}
