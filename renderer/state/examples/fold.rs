enum Op { Add, Mul }
use Op::*;

fn fold(op: Op, a: i32, b: i32) -> i32 {
    match (op, a, b) {
        (Add, 0, n) | (Add, n, 0) => n,
        (Mul, 0, _) => 0,
        (Mul, a, b) if a == b => a.pow(2),
        (Mul, a, b) => a * b,
        (Add, a, b) => a + b,
    }
}
