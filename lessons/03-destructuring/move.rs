pub enum Step { Stay, Go { dx: i8, dy: i8 } }

pub fn cost(step: Step) -> u8 {
    match step {
        Step::Stay => 0,
        Step::Go { dx: 0, dy: 0 } => 1,
        Step::Go { dy: 0, .. } => 2,
        Step::Go { dx: 0, .. } => 3,
        Step::Go { .. } => 4,
    }
}
