pub struct Letter { pub to: String, pub pages: usize }

pub fn weigh(letter: Letter) -> (usize, Letter) {
    let Letter { ref to, pages } = letter;
    (to.len() + pages, letter)
}
