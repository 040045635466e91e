pub fn successor(given: Option<u8>) -> u8 {
    let Some(n @ ..100) = given else { return 0 };
    n + 1
}
