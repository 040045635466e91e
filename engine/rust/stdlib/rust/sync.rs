pub mod atomic;
pub mod mpsc;

mod arc;
mod barrier;
mod condvar;
mod errors;
mod mutex;
mod once;
mod rw_lock;

pub use self::arc::{Arc, WaitTimeoutResult, Weak};
pub use self::barrier::{Barrier, BarrierWaitResult};
pub use self::condvar::Condvar;
pub use self::errors::PoisonError;
pub use self::mutex::{Mutex, MutexGuard};
pub use self::once::{LazyLock, Once, OnceLock, OnceState};
pub use self::rw_lock::{RwLock, RwLockReadGuard, RwLockWriteGuard};

use crate::convert::From;
use crate::error::Error;
use crate::fmt::{Debug, Display};
use crate::result::Result;

pub enum TryLockError<T> {
    Poisoned(PoisonError<T>),
    WouldBlock,
}
impl<T> Debug for TryLockError<T> {}
impl<T> Display for TryLockError<T> {}
impl<T> Error for TryLockError<T> {}
impl<T> From<PoisonError<T>> for TryLockError<T> {}

pub type LockResult<T> = Result<T, PoisonError<T>>;
pub type TryLockResult<Guard> = Result<Guard, TryLockError<Guard>>;

pub const ONCE_INIT: Once;
