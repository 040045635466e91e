//! The build checks this file, so that the code cache holds the functions that most checks call.
use std::collections::HashMap;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Void {}

#[derive(Debug, Clone)]
pub enum Token<'a> {
    Number(i64),
    Word { text: &'a str, quoted: bool },
    End,
}

pub struct Reader<'a, T> {
    tokens: Vec<Token<'a>>,
    seen: HashMap<String, T>,
}

pub trait Weigh {
    type Unit;
    fn weigh(&self) -> Option<Self::Unit>;
}

const LIMIT: u8 = 10 * 2;

macro_rules! either {
    ($value:expr, $($pattern:pat),+) => {
        match $value {
            $($pattern)|+ => true,
        }
    };
}

impl<'a, T: Clone> Weigh for Reader<'a, T> {
    type Unit = usize;

    fn weigh(&self) -> Option<usize> {
        let mut total = 0;
        for (index, token) in self.tokens.iter().enumerate() {
            total += match token {
                Token::Number(0..=9 | -1) if index > 0 => 1,
                Token::Word { text: "fn", .. } => 2,
                Token::End => self.seen.get("end").map(|_| 3)?,
                Token::End => unreachable!("{index}"),
            };
        }
        Some(total)
    }
}

pub fn sample(bytes: &[u8], result: &Result<(bool, char), Void>, level: Option<u8>) -> Result<u8, String> {
    let Some(level) = level else { return Err(format!("no level in {:?}", bytes)) };
    let Ok((flag, letter)) = result;
    if let whole @ (true, 'a'..='z') = (*flag, *letter) {
        println!("{}", matches!(whole, (true, _)));
    }
    while let [first, .., 0] = bytes {
        either!(*first as u32, 1, 2);
    }
    match (level, bytes) {
        (0..=LIMIT, []) => Ok(0),
        (LIMIT..=u8::MAX, [ref only]) => Ok(*only),
    }
}

pub fn accepted(text: &str, pair: &mut (Option<String>, u8)) -> Option<usize> {
    let trimmed = text.trim();
    let count = trimmed.chars().filter(|letter| *letter != ' ').count() + 1;
    let (name, 0..=255) = pair;
    match (usize::try_from(count).ok()?, name.take(), &trimmed[1..]) {
        (0, Some(owned), "") => Some(owned.len()),
        (other, _, _) if other > 1 => None,
        _ => Some(0),
    }
}
