pub fn successor(given: Option<u8>) -> u8 {
    let Some(n @ ..100) = given else { todo!() };
    todo!()
}
