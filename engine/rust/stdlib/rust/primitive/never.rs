use crate::clone::Clone;
use crate::cmp::{Eq, Ord, PartialEq, PartialOrd};
use crate::error::Error;
use crate::fmt::{Debug, Display};
use crate::hash::Hash;
use crate::marker::Copy;
use crate::ops::Not;
use crate::process::Termination;

impl Clone for ! {}
impl Copy for ! {}
impl Debug for ! {}
impl Display for ! {}
impl Eq for ! {}
impl Error for ! {}
impl Hash for ! {}
impl Not for ! { type Output = !; }
impl Ord for ! {}
impl PartialEq for ! {}
impl PartialOrd for ! {}
impl Termination for ! {}
