pub enum Day { Mon, Tue, Wed, Thu, Fri, Sat, Sun }
use Day::*;

pub fn open(day: Day, late: bool) -> bool {
    match (day, late) {
        (Sun, _) => false,
        (Thu | Fri, _) => true,
        (_, true) => false,
        _ => true,
    }
}
