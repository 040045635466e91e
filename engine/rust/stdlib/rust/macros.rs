// Each macro gives the type that the real one gives, and keeps its arguments in sight of the checker.

pub mod scoped;

#[macro_export]
macro_rules! matches {
    ($value:expr, $pattern:pat $(if $guard:expr)? $(,)?) => {
        #[allow(non_exhaustive_omitted_patterns)]
        match $value { $pattern $(if $guard)? => true, _ => false }
    };
}

#[macro_export]
macro_rules! assert_matches {
    ($value:expr, $(|)? $($pattern:pat_param)|+ $(if $guard:expr)? $(, $($message:tt)*)?) => {
        match $value { $($pattern)|+ $(if $guard)? => {} ref _other => $crate::panic!($($($message)*)?) }
    };
}

#[macro_export]
macro_rules! r#try {
    ($result:expr $(,)?) => {
        match $result {
            $crate::result::Result::Ok(value) => value,
            $crate::result::Result::Err(error) => {
                return $crate::result::Result::Err($crate::convert::From::from(error))
            }
        }
    };
}

#[macro_export]
macro_rules! vec {
    () => { $crate::vec::Vec::new() };
    ($element:expr; $length:expr) => { $crate::macros::scoped::vec_repeating($element, $length) };
    ($($element:expr),+ $(,)?) => { $crate::macros::scoped::vec_of([$($element),+]) };
}

#[macro_export]
macro_rules! panic {
    () => { $crate::macros::scoped::diverge(()) };
    // Before edition 2021, a lone argument may be any value.
    ($payload:expr $(,)?) => { $crate::macros::scoped::diverge($payload) };
    ($($message:tt)+) => { $crate::macros::scoped::diverge($crate::format_args!($($message)+)) };
}

#[macro_export]
macro_rules! unreachable {
    ($($message:tt)*) => { $crate::panic!($($message)*) };
}

#[macro_export]
macro_rules! todo {
    ($($message:tt)*) => { $crate::panic!($($message)*) };
}

#[macro_export]
macro_rules! unimplemented {
    ($($message:tt)*) => { $crate::panic!($($message)*) };
}

#[macro_export]
macro_rules! assert {
    ($condition:expr $(, $($message:tt)*)?) => { if !$condition { $crate::panic!($($($message)*)?) } };
}

#[macro_export]
macro_rules! assert_eq {
    ($left:expr, $right:expr $(, $($message:tt)*)?) => { if $left != $right { $crate::panic!($($($message)*)?) } };
}

#[macro_export]
macro_rules! assert_ne {
    ($left:expr, $right:expr $(, $($message:tt)*)?) => { if $left == $right { $crate::panic!($($($message)*)?) } };
}

#[macro_export]
macro_rules! debug_assert {
    ($($argument:tt)*) => { if true { $crate::assert!($($argument)*); } };
}

#[macro_export]
macro_rules! debug_assert_eq {
    ($($argument:tt)*) => { if true { $crate::assert_eq!($($argument)*); } };
}

#[macro_export]
macro_rules! debug_assert_ne {
    ($($argument:tt)*) => { if true { $crate::assert_ne!($($argument)*); } };
}

#[macro_export]
macro_rules! debug_assert_matches {
    ($($argument:tt)*) => { if true { $crate::assert_matches!($($argument)*); } };
}

#[macro_export]
macro_rules! format {
    ($($message:tt)*) => { $crate::fmt::format($crate::format_args!($($message)*)) };
}

#[macro_export]
macro_rules! print {
    ($($message:tt)*) => {{ $crate::format_args!($($message)*); }};
}

#[macro_export]
macro_rules! eprint {
    ($($message:tt)*) => { $crate::print!($($message)*) };
}

#[macro_export]
macro_rules! println {
    () => { () };
    ($($message:tt)+) => { $crate::print!($($message)+) };
}

#[macro_export]
macro_rules! eprintln {
    () => { () };
    ($($message:tt)+) => { $crate::print!($($message)+) };
}

#[macro_export]
macro_rules! write {
    ($target:expr, $($message:tt)*) => { $target.write_fmt($crate::format_args!($($message)*)) };
}

#[macro_export]
macro_rules! writeln {
    ($target:expr $(,)?) => { $crate::write!($target, "") };
    ($target:expr, $($message:tt)+) => { $target.write_fmt($crate::format_args!($($message)+)) };
}

#[macro_export]
macro_rules! dbg {
    () => { () };
    ($value:expr $(,)?) => { $crate::convert::identity($value) };
    ($($value:expr),+ $(,)?) => { ($($value),+) };
}

#[macro_export]
macro_rules! is_x86_feature_detected {
    ($feature:tt $(,)?) => { true };
}

#[macro_export]
macro_rules! thread_local {
    () => {};
    ($(#[$attribute:meta])* $visibility:vis static $name:ident: $type:ty = $value:expr $(; $($rest:tt)*)?) => {
        $(#[$attribute])*
        $visibility const $name: $crate::thread::LocalKey<$type> = $crate::macros::scoped::local_key::<$type>($value);
        $($crate::thread_local! { $($rest)* })?
    };
    ($(#[$attribute:meta])* $visibility:vis static $name:ident: $type:ty = const $value:block $(; $($rest:tt)*)?) => {
        $crate::thread_local! { $(#[$attribute])* $visibility static $name: $type = $value $(; $($rest)*)? }
    };
}

#[rustc_builtin_macro] #[macro_export] macro_rules! cfg { () => {} }
#[rustc_builtin_macro] #[macro_export] macro_rules! cfg_select { () => {} }
#[rustc_builtin_macro] #[macro_export] macro_rules! column { () => {} }
#[rustc_builtin_macro] #[macro_export] macro_rules! compile_error { () => {} }
#[rustc_builtin_macro] #[macro_export] macro_rules! concat { () => {} }
#[rustc_builtin_macro] #[macro_export] macro_rules! env { () => {} }
#[rustc_builtin_macro] #[macro_export] macro_rules! file { () => {} }
#[rustc_builtin_macro] #[macro_export] macro_rules! format_args { () => {} }
#[rustc_builtin_macro] #[macro_export] macro_rules! include { () => {} }
#[rustc_builtin_macro] #[macro_export] macro_rules! include_bytes { () => {} }
#[rustc_builtin_macro] #[macro_export] macro_rules! include_str { () => {} }
#[rustc_builtin_macro] #[macro_export] macro_rules! line { () => {} }
#[rustc_builtin_macro] #[macro_export] macro_rules! module_path { () => {} }
#[rustc_builtin_macro] #[macro_export] macro_rules! option_env { () => {} }
#[rustc_builtin_macro] #[macro_export] macro_rules! stringify { () => {} }
