pub enum Way { Left, Right }

pub fn wheels(front: Way, back: Way) -> &'static str {
    match (front, back) {
        (Way::Left, Way::Left) => "slide left",
        (Way::Right, _) => "head right", // new
    }
}
