/// The setting from the command line, and from a file.
pub fn colour(
    flag: Option<bool>,
    file: Option<bool>,
) -> bool {
    match (flag, file) {
        (Some(true), _) => true,
        (_, Some(false)) => false,
        (None, _) => true,
        (Some(false), None) => false,
    }
}
