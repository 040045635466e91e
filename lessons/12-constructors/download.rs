pub enum Download {
    Waiting,
    Running(u64, u64),
    Done(Result<u64, String>),
}

pub fn label(download: Download) -> &'static str {
    match download {
        Download::Waiting => "waiting",
        Download::Running(_, _) => "running",
        Download::Done(Ok(_)) => "saved",
        Download::Done(Err(_)) => "failed",
    }
}
