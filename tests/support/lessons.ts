/** A small lesson with an exercise of each kind, for tests that must not depend on the course's wording. */
const PAIR = `pub fn rank(pair: (Option<bool>, bool)) -> u8 {
    match pair {
        (Some(true), _) => 1,
        (None, true) => 2,
        (Some(true), false) => 3,
        (_, false) => 4,
    }
}
`;

const FLAG = 'pub fn rank(flag: bool) -> u8 {\n    match flag {\n        true => 1,\n    }\n}\n';

function exercise(title: string, block: string): string {
  const hints = block.includes('predict') ? '' : '### Hint\n\nThe first hint.\n\n### Hint\n\nThe second hint.\n\n';
  return `## ${title}\n\n\`\`\`step\n${block}\n\`\`\`\n\nA question.\n\n${hints}### Solution\n\nThe reason.\n`;
}

export const SAMPLE_LESSON = {
  'lesson.md': [
    '---\nformat: 1\nid: sample\ntitle: Every kind\nchapter: places\norder: 99\nsummary: Café `match`\nminutes: 5\nrust: 1.80\n---\n',
    exercise('Predict', 'exercise: predict\ncode: pair.rs\nverdict: [E0004, unreachable_patterns]'),
    '## Read\n\nA [[witness]], a [link](https://example.com/) and <script>alert(1)</script>.\n\n```rust\nlet x = 1;\n```\n',
    exercise('Name', 'exercise: missing-value\nanswer: "(Some(false), true)"'),
    exercise('Pick', 'exercise: unreachable-arm\nunreachable: [3]'),
    exercise('Sort', 'exercise: survivors\nbranch: branch/None'),
    exercise('Build', 'exercise: witness\nanswer: "(Some(false), true)"'),
    exercise('Trust', 'exercise: trust\ncode: name.rs\nverdict: ok\ndiagram: places'),
    exercise('Bind', 'exercise: binding-type\nbinding: name\ndiagram: bindings\ntypes: { name: "&String" }'),
    exercise('Edit', 'exercise: exhaustive\ncode: flag.rs\nverdict: E0004\ndiagram: coverage\nsolution: solved.rs'),
  ].join('\n'),
  'pair.rs': PAIR,
  'name.rs':
    '//@ edition: 2024\npub fn size(found: &Option<String>) -> usize {\n    match found {\n        Some(name) => name.len(),\n        None => 0,\n    }\n}\n',
  'flag.rs': FLAG,
  'solved.rs': FLAG.replace('true => 1,', 'true => 1,\n        false => 0,'),
};
