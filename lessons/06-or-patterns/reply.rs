pub fn retry(reply: Result<String, u16>) -> String {
    match reply {
        again @ Err(429 | 503) => format!("{again:?}"),
        Err(code) => format!("failed with {code}"),
        Ok(page) => page,
    }
}
