pub enum Op { Less, LessOrEqual, Equal }

pub fn operator(input: &[u8]) -> Option<(Op, usize)> {
    match input {
        [b'<', b'=', ..] => Some((Op::LessOrEqual, 2)),
        [b'<', ..] => Some((Op::Less, 1)),
        [b'=', b'=', ..] => Some((Op::Equal, 2)),
        _ => None,
    }
}
