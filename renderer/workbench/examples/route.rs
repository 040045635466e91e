fn route(p: (Option<bool>, bool)) {
    match p {
        (Some(true), _) => fast(),
        (None, true) => retry(),
        (Some(true), false) => log(),
        (_, false) => stop(),
    }
}

fn fast() {}
fn retry() {}
fn log() {}
fn stop() {}
