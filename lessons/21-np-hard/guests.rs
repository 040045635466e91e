pub fn clash(ann: bool, bo: bool, cy: bool) -> u8 {
    match (ann, bo, cy) {
        (true, true, _) => 1,
        (false, _, false) => 2,
        (_, false, true) => 3,
        (true, _, false) => 4,
        _ => 0,
    }
}
