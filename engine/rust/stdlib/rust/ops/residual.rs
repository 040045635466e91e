use crate::marker::Sized;
use crate::ops::ControlFlow;

#[unstable]
pub trait FromResidual<R = <Self as Try>::Residual> {
    fn from_residual(residual: R) -> Self;
}

#[unstable]
pub trait Residual<O>: Sized {
    type TryType: Try<Output = O, Residual = Self>;
}

#[unstable]
pub trait Try: FromResidual {
    type Output;
    type Residual;
    fn from_output(output: Self::Output) -> Self;
    fn branch(self) -> ControlFlow<Self::Residual, Self::Output>;
}
