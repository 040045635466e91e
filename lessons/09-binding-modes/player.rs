pub struct Player {
    pub name: String,
    pub lives: u8,
}

pub fn banner(player: &mut Player) -> String {
    let Player { lives, .. } = player;
    format!("{lives} lives left")
}
