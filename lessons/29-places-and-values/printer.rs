pub enum Void {}

pub struct Tray { pub sheets: Result<u32, Void> }
pub struct Printer { pub tray: Tray }

impl Printer {
    pub fn paper(&self) -> u32 {
        match self.tray.sheets {
            Ok(n) => n,
        }
    }
}
