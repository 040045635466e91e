use crate::clone::Clone;
use crate::fmt::Debug;
use crate::ops::FnMut;
use crate::pin::Pin;
use crate::task::{Context, Poll};

pub struct Pending<T> { _private: () }
impl<T> Clone for Pending<T> {}
impl<T> Debug for Pending<T> {}
impl<T> Future for Pending<T> { type Output = T; }

pub struct PollFn<F> { _private: () }
impl<F> Debug for PollFn<F> {}
impl<T, F: FnMut(&mut Context<'_>) -> Poll<T>> Future for PollFn<F> { type Output = T; }

#[derive(Clone, Debug)]
pub struct Ready<T>(());

impl<T> Ready<T> {
    pub fn into_inner(self) -> T;
}

impl<T> Future for Ready<T> { type Output = T; }

pub trait Future {
    type Output;
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output>;
}

pub trait IntoFuture {
    type Output;
    type IntoFuture: Future<Output = Self::Output>;
    fn into_future(self) -> Self::IntoFuture;
}
impl<F: Future> IntoFuture for F { type Output = <F as Future>::Output; type IntoFuture = F; }

pub fn pending<T>() -> Pending<T>;
pub fn poll_fn<T, F: FnMut(&mut Context<'_>) -> Poll<T>>(f: F) -> PollFn<F>;
pub fn ready<T>(t: T) -> Ready<T>;
