pub enum Void {}

pub struct Job<'a> {
    pub id: u32,
    pub outcome: &'a Result<u32, Void>,
}

pub fn printed(job: Job) -> u32 {
    match job.outcome {
        Ok(pages) => *pages,
    }
}
