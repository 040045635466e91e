/** A small program for each kind of error about a pattern, by the code or the headline that rustc gives it. */

const LIGHT = 'pub enum Light {\n    Red,\n    Amber,\n    Green,\n}\n';
const SHAPE = 'pub enum Shape {\n    Dot,\n    Circle(f32),\n    Rect { w: u8, h: u8 },\n    Line(u8, u8),\n}\n';
const POINT = 'pub struct Point {\n    x: u8,\n    y: u8,\n}\n';

const fn = (parameters: string, ...lines: string[]): string =>
  `pub fn f(${parameters}) {\n${lines.map((line) => `    ${line}\n`).join('')}}\n`;
const match = (value: string, ...arms: string[]): string[] => [
  `match ${value} {`,
  ...arms.map((arm) => `    ${arm.includes('=>') ? arm : `${arm} => {}`}`),
  '}',
];

export const FAULTS: readonly (readonly [kind: string, name: string, code: string])[] = [
  ['E0004', 'variants', LIGHT + fn('light: Light', ...match('light', 'Light::Red'))],
  [
    'E0004',
    'variants with fields, behind a reference',
    SHAPE + fn('shape: &Shape', ...match('shape', 'Shape::Dot', 'Shape::Circle(_)')),
  ],
  ['E0004', 'a tuple', SHAPE + fn('a: Option<Shape>, n: u8', ...match('(a, n)', '(None, _)', '(Some(Shape::Dot), _)'))],
  ['E0004', 'numbers', fn('n: u8', ...match('n', '0', '5', '7', '9', '11'))],
  ['E0004', 'a slice', fn('v: &[u8]', ...match('v', '[]', '[_]'))],
  ['E0004', 'a string', fn('s: &str', ...match('s', '"go"', '"stop"'))],
  ['E0004', 'a guard', fn('n: Option<u8>', ...match('n', 'None', 'Some(n) if n > 3'))],
  ['E0004', 'a call', fn('s: &str', ...match('s.parse::<u8>()', 'Ok(_)'))],
  ['E0004', 'one line', fn('b: (bool, bool)', 'match b { (true, _) => {} (_, true) => {} }')],
  ['E0004', 'no arms', LIGHT + fn('light: Light', 'match light {}')],
  [
    'E0004',
    'a generic enum in a module',
    'pub mod m {\n    pub enum Tree<T> {\n        Leaf,\n        Node(T),\n    }\n}\n' +
      fn('t: m::Tree<u8>', ...match('t', 'm::Tree::Leaf')),
  ],
  ['E0004', 'a method', `${LIGHT}impl Light {\n${fn('&self', ...match('self', 'Self::Red', 'Self::Amber'))}}\n`],
  [
    'E0004',
    'many variants',
    'pub enum Day { Mon, Tue, Wed, Thu, Fri, Sat }\n' + fn('day: Day', ...match('day', 'Day::Mon')),
  ],
  ['E0005', 'let', fn('n: Option<u8>', 'let Some(m) = n;')],
  ['E0005', 'for', fn('all: Vec<Option<u8>>', 'for Some(n) in all {', '    drop(n);', '}')],
  ['E0005', 'a parameter', fn('Some(n): Option<u8>', 'drop(n);')],
  ['E0023', 'too few fields', SHAPE + fn('shape: Shape', ...match('shape', 'Shape::Line(a)', '_'))],
  ['E0025', 'a field twice', POINT + fn('p: Point', 'let Point { x: a, x: b, .. } = p;')],
  ['E0026', 'no such field', POINT + fn('p: Point', 'let Point { x, z, .. } = p;')],
  ['E0027', 'a field left out', POINT + fn('p: Point', 'let Point { x } = p;')],
  ['E0029', 'a range of strings', fn('s: &str', ...match('s', '"a"..="z"', '_'))],
  ['E0030', 'a backward range', fn('n: u8', ...match('n', '9..=1', '_'))],
  ['E0170', 'a variant that binds', LIGHT + fn('light: Light', ...match('light', 'Red'))],
  ['E0308', 'another type', fn('n: Option<u8>', ...match('n', 'Ok(_)', '_'))],
  ['E0308', 'a String', fn('s: String', ...match('s', '"go"', '_'))],
  ['E0408', 'bound on one side', fn('n: Option<u8>', ...match('n', 'Some(a) | None'))],
  ['E0416', 'bound twice', fn('p: (u8, u8)', ...match('p', '(a, a)'))],
  ['E0527', 'an array of another length', fn('a: [u8; 3]', ...match('a', '[x, y]'))],
  ['E0529', 'a Vec', fn('v: Vec<u8>', ...match('v', '[x]', '_'))],
  ['E0532', 'fields left out', SHAPE + fn('shape: Shape', ...match('shape', 'Shape::Circle', '_'))],
  ['E0533', 'named fields left out', SHAPE + fn('shape: Shape', ...match('shape', 'Shape::Rect', '_'))],
  ['E0579', 'an empty range', fn('n: u8', ...match('n', '5..5', '_'))],
  ['E0599', 'no such variant', LIGHT + fn('light: Light', ...match('light', 'Light::Blue', '_'))],
  [
    'E0769',
    'braces for a tuple variant',
    SHAPE + fn('shape: Shape', ...match('shape', 'Shape::Circle { radius }', '_')),
  ],
  [
    'E0382',
    'a use after an arm moves',
    fn('name: Option<String>', ...match('name', 'Some(s) => drop(s),', 'None'), 'println!("{name:?}");'),
  ],
  [
    'E0382',
    'a use after if let moves',
    fn('name: Option<String>', 'if let Some(s) = name {', '    drop(s);', '}', 'drop(name);'),
  ],
  ['E0384', 'an assignment to a binding', fn('n: Option<u8>', 'if let Some(m) = n {', '    m = 1;', '}')],
  [
    'E0506',
    'an assignment while borrowed',
    fn('mut n: Option<u8>', 'if let Some(m) = &n {', '    n = None;', '    println!("{m}");', '}'),
  ],
  ['E0507', 'a move from behind a reference', fn('r: &Option<String>', ...match('*r', 'Some(s) => drop(s),', 'None'))],
  [
    'E0507',
    'a move from a field',
    `pub struct User {\n    name: Option<String>,\n}\nimpl User {\n${fn('&self', ...match('self.name', 'Some(s) => drop(s),', 'None'))}}\n`,
  ],
  [
    'E0596',
    'a binding that is not mut',
    fn('v: Option<Vec<u8>>', 'if let Some(all) = v {', '    let r = &mut all;', '}'),
  ],
  ['unreachable_patterns', 'after a catch-all', fn('n: u8', ...match('n', '_', '3'))],
  [
    'unreachable_patterns',
    'after several arms',
    fn('n: Option<bool>', ...match('n', 'Some(true)', 'Some(false)', 'None', 'Some(_)')),
  ],
  ['irrefutable_let_patterns', 'if let', fn('p: (u8, u8)', 'if let (a, b) = p {', '    let _ = a + b;', '}')],
  ['overlapping_range_endpoints', 'ranges', fn('n: u8', ...match('n', '0..=5', '5..=9', '_'))],

  [
    'E0004',
    'a long scrutinee',
    fn(
      's: &str',
      'match s',
      '    .trim()',
      '    .parse::<u8>()',
      '{',
      '    Ok(n) => {',
      '        drop(n);',
      '    }',
      '}',
    ),
  ],
  ['E0004', 'usize', fn('n: usize', ...match('n', '0..=usize::MAX'))],
  [
    'E0004',
    'an enum of std',
    'use std::cmp::Ordering;\n' + fn('n: u8', ...match('n.cmp(&3)', 'Ordering::Less', 'Ordering::Equal')),
  ],
  [
    'E0004',
    'an open enum',
    'use std::io::ErrorKind;\n' + fn('kind: ErrorKind', ...match('kind', 'ErrorKind::NotFound')),
  ],
  ['E0004', 'imported variants', LIGHT + 'use Light::*;\n' + fn('light: Light', ...match('light', 'Red', 'Amber'))],
  ['E0004', 'a struct', POINT + fn('p: Point', ...match('p', 'Point { x: 0, .. }', 'Point { y: 0, .. }'))],
  ['E0005', 'an enum', SHAPE + fn('shape: Shape', 'let Shape::Circle(radius) = shape;')],
  ['E0409', 'two modes', fn('p: (u8, u8)', ...match('p', '(0, ref a) | (a, 0)', '_'))],
  ['E0528', 'too many elements', fn('a: [u8; 1]', ...match('a', '[x, y, ..]'))],
  ['E0530', 'a static', 'static ZERO: u8 = 0;\n' + fn('n: u8', ...match('n', 'ZERO', '_'))],
  ['E0382', 'a loop', fn('name: Option<String>', 'loop {', '    if let Some(s) = name {}', '}')],
  [
    'E0382',
    'a struct',
    'pub struct User {\n    name: String,\n    age: u8,\n}\n' +
      fn('user: User', 'let User { name, .. } = user;', 'drop(user);'),
  ],
  [
    'E0499',
    'two mutable borrows',
    fn('mut n: Option<u8>', 'if let Some(a) = &mut n {', '    let b = &mut n;', '    *a = 1;', '}'),
  ],
  [
    'E0502',
    'a borrow in use',
    fn('mut n: Option<u8>', 'if let Some(a) = &n {', '    let b = &mut n;', '    println!("{a}");', '}'),
  ],
  [
    'E0505',
    'a move while borrowed',
    fn('name: Option<String>', 'if let Some(s) = &name {', '    drop(name);', '    println!("{s}");', '}'),
  ],
  ['E0508', 'a move from a slice', fn('all: &[String]', ...match('*all', '[first] => drop(first),', '_'))],
  [
    'E0510',
    'an assignment in a guard',
    fn('mut n: Option<u8>', ...match('n', 'None', 'Some(_) if { n = None; false }', 'Some(_)')),
  ],
];
