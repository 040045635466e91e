pub struct Percent(u8);

impl Percent {
    pub fn new(n: u8) -> Percent {
        Percent(n.min(100))
    }

    pub fn battery(self) -> &'static str {
        match self.0 {
            0..=20 => "low",
            21..=100 => "fine",
        }
    }
}
