pub enum Void {}

type Reading = Result<u32, Void>;

pub fn show(latest: Option<&&Reading>) -> u32 {
    match latest {
        Some(Ok(n)) => *n,
        None => 0,
    }
}
