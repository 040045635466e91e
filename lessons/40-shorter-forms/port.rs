pub fn port(given: Option<u16>) -> u16 {
    let Some(n) = given else {
        println!("no port");
    };
    n
}
