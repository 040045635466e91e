pub enum Day { Mon, Tue, Wed, Thu, Fri, Sat, Sun }

pub fn hours(day: Day, holiday: bool) -> &'static str {
    match (day, holiday) {
        (Day::Sun, _) => "closed",
        (Day::Sat, _) => "9 to 1",
    }
}
