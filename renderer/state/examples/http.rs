// Remove this line, and the match
// in the first tab is accepted.
#[non_exhaustive]
pub enum Method {
    Get,
    Post,
}
