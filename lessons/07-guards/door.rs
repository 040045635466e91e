pub enum Visitor { Owner, Friend, Stranger }
use Visitor::{Friend, Owner, Stranger};

pub fn door(who: Visitor, daytime: bool) -> &'static str {
    match who {
        Owner | Friend if daytime => "open",
        Friend => "ring first",
        Stranger => "stay shut",
    }
}
