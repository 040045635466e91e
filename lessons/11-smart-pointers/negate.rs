pub enum Expr { Num(i32), Neg(Box<Expr>) }

pub fn is_double(expr: &Expr) -> bool {
    match expr {
        Expr::Neg(Expr::Neg(_)) => true,
        _ => false,
    }
}
