pub enum Shape {
    Dot,
    Circle { radius: u8 },
    Polygon(Vec<(i32, i32)>),
}

pub enum Command {
    Draw(Shape),
    Erase(Option<usize>),
    Quit,
}

impl Shape {
    pub fn corners(&self) -> usize {
        match self {
            Shape::Dot | Shape::Circle { .. } => 0,
            Shape::Polygon(points) => points.len(),
        }
    }
}

pub fn describe(command: &Command, loud: bool) -> &'static str {
    match (command, loud) {
        (Command::Draw(Shape::Circle { radius: 0..=9 }), _) => "a small circle",
        (Command::Draw(_), true) => "A SHAPE",
        (Command::Draw(_), false) => "a shape",
        (Command::Erase(Some(_)), _) => "erase one",
        (Command::Erase(None), _) => "erase all",
        (Command::Quit, _) => "goodbye",
    }
}

pub fn first_word(line: &str) -> Option<&str> {
    let mut words = line.split(' ');
    match words.next() {
        Some("") | None => None,
        Some(word) => Some(word),
    }
}
