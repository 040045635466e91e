use crate::any::Any;
use crate::boxed::Box;
use crate::cell::{Cell, RefCell};
use crate::default::Default;
use crate::error::Error;
use crate::fmt::{Debug, Display};
use crate::marker::{Copy, Send};
use crate::num::NonZero;
use crate::ops::FnOnce;
use crate::option::Option;
use crate::string::String;
use crate::time::Duration;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AccessError;
impl Display for AccessError {}
impl Error for AccessError {}

#[derive(Debug)]
pub struct Builder { _private: () }

impl Builder {
    pub fn new() -> Builder;
    pub fn name(self, name: String) -> Builder;
    pub fn stack_size(self, size: usize) -> Builder;
    pub fn spawn<F: FnOnce() -> T + Send + 'static, T: Send + 'static>(self, f: F) -> crate::io::Result<JoinHandle<T>>;
    pub unsafe fn spawn_unchecked<F: FnOnce() -> T + Send, T: Send>(self, f: F) -> crate::io::Result<JoinHandle<T>>;
    pub fn spawn_scoped<'scope, 'env, F: FnOnce() -> T + Send, T: Send>(self, scope: &'scope Scope<'scope, 'env>, f: F)
        -> crate::io::Result<ScopedJoinHandle<'scope, T>>;
}

pub struct JoinHandle<T>(());

impl<T> JoinHandle<T> {
    pub fn thread(&self) -> &Thread;
    pub fn join(self) -> Result<T>;
    pub fn is_finished(&self) -> bool;
}

impl<T> Debug for JoinHandle<T> {}

pub struct LocalKey<T: 'static> { _private: () }

impl<T: 'static> LocalKey<T> {
    pub fn with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R;
    pub fn try_with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> crate::result::Result<R, AccessError>;
}

impl<T: 'static> LocalKey<Cell<T>> {
    pub fn set(&'static self, value: T);
    pub fn get(&'static self) -> T where T: Copy;
    pub fn take(&'static self) -> T where T: Default;
    pub fn replace(&'static self, value: T) -> T;
}

impl<T: 'static> LocalKey<RefCell<T>> {
    pub fn with_borrow<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R;
    pub fn with_borrow_mut<F: FnOnce(&mut T) -> R, R>(&'static self, f: F) -> R;
    pub fn set(&'static self, value: T);
    pub fn take(&'static self) -> T where T: Default;
    pub fn replace(&'static self, value: T) -> T;
}

impl<T: 'static> Debug for LocalKey<T> {}

#[derive(Debug)]
pub struct Scope<'scope, 'env> { _private: () }

impl<'scope, 'env> Scope<'scope, 'env> {
    pub fn spawn<F: FnOnce() -> T + Send, T: Send>(&'scope self, f: F) -> ScopedJoinHandle<'scope, T>;
}

pub struct ScopedJoinHandle<'scope, T>(());

impl<'scope, T> ScopedJoinHandle<'scope, T> {
    pub fn thread(&self) -> &Thread;
    pub fn join(self) -> Result<T>;
    pub fn is_finished(&self) -> bool;
}

impl<'scope, T> Debug for ScopedJoinHandle<'scope, T> {}

#[derive(Clone, Debug)]
pub struct Thread { _private: () }

impl Thread {
    pub fn unpark(&self);
    pub fn id(&self) -> ThreadId;
    pub fn name(&self) -> Option<&str>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ThreadId(());

pub type Result<T> = crate::result::Result<T, Box<dyn Any + Send + 'static>>;

pub fn available_parallelism() -> crate::io::Result<NonZero<usize>>;
pub fn current() -> Thread;
pub fn panicking() -> bool;
pub fn park();
pub fn park_timeout(dur: Duration);
pub fn park_timeout_ms(ms: u32);
pub fn scope<'env, F: for<'scope> FnOnce(&'scope Scope<'scope, 'env>) -> T, T>(f: F) -> T;
pub fn sleep(dur: Duration);
pub fn sleep_ms(ms: u32);
pub fn spawn<F: FnOnce() -> T + Send + 'static, T: Send + 'static>(f: F) -> JoinHandle<T>;
pub fn yield_now();
