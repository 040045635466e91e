use crate::cmp::PartialEq;
use crate::fmt::Debug;
use crate::marker::{Send, Sized, Sync};
use crate::option::Option;

#[derive(Clone, Copy, Debug, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId { _private: () }

impl TypeId {
    pub fn of<T: 'static + ?Sized>() -> TypeId;
}

impl PartialEq for TypeId {}

pub trait Any: 'static {
    fn type_id(&self) -> TypeId;
}

impl dyn Any {
    pub fn is<T: Any>(&self) -> bool;
    pub fn downcast_ref<T: Any>(&self) -> Option<&T>;
    pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T>;
}

impl dyn Any + Send {
    pub fn is<T: Any>(&self) -> bool;
    pub fn downcast_ref<T: Any>(&self) -> Option<&T>;
    pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T>;
}

impl dyn Any + Sync + Send {
    pub fn is<T: Any>(&self) -> bool;
    pub fn downcast_ref<T: Any>(&self) -> Option<&T>;
    pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T>;
}

impl<T: 'static + ?Sized> Any for T {}
impl Debug for dyn Any {}
impl Debug for dyn Any + Send {}
impl Debug for dyn Any + Sync + Send {}

pub fn type_name<T: ?Sized>() -> &'static str;
pub fn type_name_of_val<T: ?Sized>(_val: &T) -> &'static str;
