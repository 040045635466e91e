/// `true` means invited.
pub fn veto(ann: bool, bob: bool, cy: bool) -> &'static str {
    match (ann, bob, cy) {
        (true, true, _) => "Ann and Bob quarrel",
        (false, _, false) => "nobody can cook",
        (_, false, true) => "Cy needs a lift from Bob",
        (true, _, false) => "Ann won't come without Cy",
        (false, true, _) => "Bob needs Ann's sofa",
    }
}
