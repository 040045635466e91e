pub struct Song {
    pub title: String,
    pub artist: String,
    pub seconds: u32,
}

pub fn name(song: Song) -> String {
    let Song { title } = song;
    title
}
