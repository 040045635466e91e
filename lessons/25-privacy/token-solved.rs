mod auth {
    enum Void {}
    pub struct Denied(Void);
}

pub fn user(login: Result<u8, auth::Denied>) -> u8 {
    match login {
        Ok(id) => id,
        Err(_) => 0,
    }
}
