pub enum Expr { Num(i32), Neg(Box<Expr>) }

pub fn is_double(expr: &Expr) -> bool {
    match expr {
        Expr::Neg(inner) => match **inner {
            Expr::Neg(_) => true,
            Expr::Num(_) => false,
        },
        Expr::Num(_) => false,
    }
}
