pub enum Void {}

pub fn no_arms(error: &Void) {
    match error {}
}

pub unsafe fn one_arm(suspect: &Void) {
    match suspect {
        _ => println!("I ran"),
    }
}
