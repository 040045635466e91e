struct User {
    name: String,
    age: u8,
}

fn greet(user: &Option<User>) {
    if let Some(User { name, age }) = user {
        println!("{name} is {age}");
    }
}
