pub enum Op { Less, LessOrEqual, Equal }

pub fn operator(input: &[u8]) -> Option<(Op, usize)> {
    match input {
        _ => todo!(),
    }
}
