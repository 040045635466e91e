fn route(p: (Option<bool>, bool)) -> u16 {
    match p {
        (Some(true), _) => 200,
        (None, true) => 302,
        (Some(true), false) => 403,
        (_, false) => 404,
    }
}
