// The macros that are not at the root of std, and the functions that macros expand to. Real std has no such module.

use crate::pin::Pin;
use crate::thread::LocalKey;
use crate::vec::Vec;

pub macro ready($poll:expr) {
    match $poll {
        $crate::task::Poll::Ready(value) => value,
        $crate::task::Poll::Pending => return $crate::task::Poll::Pending,
    }
}

pub macro pin($value:expr $(,)?) {
    $crate::macros::scoped::pinned($value)
}

#[rustc_builtin_macro] pub macro addr_of() {}
#[rustc_builtin_macro] pub macro addr_of_mut() {}
#[rustc_builtin_macro] pub macro deref() {}
#[rustc_builtin_macro] pub macro offset_of() {}

pub fn diverge<T>(payload: T) -> !;
pub fn local_key<T>(value: T) -> LocalKey<T>;
pub fn pinned<'a, T>(value: T) -> Pin<&'a mut T>;
pub fn vec_of<T, const N: usize>(elements: [T; N]) -> Vec<T>;
pub fn vec_repeating<T>(element: T, length: usize) -> Vec<T>;
