use crate::boxed::Box;
use crate::fmt::{Debug, Display};
use crate::marker::{Send, Sync};
use crate::option::Option;
use crate::result::Result;

pub trait Error: Debug + Display {
    #[provided] fn source(&self) -> Option<&(dyn Error + 'static)>;
    #[provided] fn description(&self) -> &str;
    #[provided] fn cause(&self) -> Option<&dyn Error>;
}

impl dyn Error {
    pub fn is<T: Error + 'static>(&self) -> bool;
    pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T>;
    pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T>;
    pub fn downcast<T: Error + 'static>(self: Box<dyn Error>) -> Result<Box<T>, Box<dyn Error>>;
}

impl dyn Error + Send {
    pub fn is<T: Error + 'static>(&self) -> bool;
    pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T>;
    pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T>;
    pub fn downcast<T: Error + 'static>(self: Box<dyn Error + Send>) -> Result<Box<T>, Box<dyn Error + Send>>;
}

impl dyn Error + Sync + Send {
    pub fn is<T: Error + 'static>(&self) -> bool;
    pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T>;
    pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T>;
    pub fn downcast<T: Error + 'static>(self: Box<dyn Error + Sync + Send>)
        -> Result<Box<T>, Box<dyn Error + Sync + Send>>;
}
