#[derive(PartialEq)]
pub struct Style { pub bold: bool, pub italic: bool }

const PLAIN: Style = Style { bold: false, italic: false };

pub fn mark(style: Style) -> &'static str {
    match style {
        PLAIN => "",
        Style { bold: true, .. } => "**",
    }
}
