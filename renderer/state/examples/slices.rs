fn streak(days: &[bool]) -> u8 {
    match days {
        [] => 0,
        [true] => 1,
        [.., false] => 0,
        [.., true, true] => 2,
    }
}
