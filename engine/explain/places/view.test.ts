import { describe, expect, test } from 'vitest';
import { matchOn, viewOf } from '../../../tests/diagrams/views';
import type { ViewOptions } from '../view';
import type { PlaceBox } from './data';

const unsafely = (parameter: string, body: string) =>
  `#[derive(Clone, Copy)] enum Void {} union U { raw: u8, res: Result<u8, Void> } fn f(${parameter}) { unsafe { ${body} } }`;

function boxesIn(box: PlaceBox): PlaceBox[] {
  return [
    box,
    ...[...box.groups.flatMap((group) => group.fields), ...(box.pointee ? [box.pointee] : [])].flatMap(boxesIn),
  ];
}

const placesOf = (source: string, options: ViewOptions = {}) =>
  boxesIn(viewOf(source, 'places', options).data.panels[0]!.root);
const titlesOf = (source: string, options: ViewOptions = {}) =>
  viewOf(source, 'places', options).steps.map((step) => step.title);

test.each([
  ['r: &Void', 'match r {}', '*r', 'reference'],
  ['b: Box<(Void,)>', 'match b.0 {}', '*b', 'box'],
  ['p: *const &Void', 'match **p {}', '*p', 'raw'],
  ['u: U', 'match u.res { Ok(_) => {} }', 'u.res', 'union-field'],
  ['t: (u8, &bool)', 'match t { (_, true) => {} }', '*t.1', 'reference'],
])('with %s, `%s` loses trust at %s', (parameter, body, name, hop) => {
  expect(placesOf(unsafely(parameter, body)).filter((box) => box.losesTrust)).toMatchObject([
    { name, hop, validity: 'maybe-invalid' },
  ]);
});

test('an arm reads a discriminant, a length, a value or a borrow, and `_` reads nothing', () => {
  const source = matchOn('(Option<u8>, &[u8], String)', ['(Some(n), [_, ..], ref s)', '_']);
  const reads = (arm: number) =>
    placesOf(source, { arm }).flatMap((box) => (box.tag?.read ? [box.tag.name] : (box.read ?? [])));
  expect(reads(0)).toEqual(['discriminant', 'reads', 'follows', 'length', 'borrows']);
  expect(reads(1)).toEqual([]);
});

test.each([
  ['Result<u8, Void>', ['Ok(_)'], '`Err(_)` may be left out'],
  ['&Result<u8, Void>', ['Ok(_)'], '`&Err(_)` is required'],
  ['&Result<u8, Void>', ['Ok(_)', 'Err(_)'], '`&Err(_)` is required, and handled'],
  ['Void', [], 'No arm is needed'],
  ['&Void', [], 'An arm is required'],
  ['&Void', ['_'], 'An arm is required, and there is one'],
  ['Result<bool, Void>', ['Ok(true)'], 'Not covered: `Ok(false)`'],
  ['Option<*const Void>', ['None'], 'Not covered: `Some(_)`'],
  ['Option<u8>', ['_'], 'No case is empty here'],
])('%s with %j ends on: %s', (type, arms, title) => expect(titlesOf(matchOn(type, arms)).at(-1)).toBe(title));

test.each([
  ['r: &Void', 'match *r {}', 'No arm is needed'],
  ['p: *const Void', 'match *p {}', 'No arm is needed, but take care'],
  ['p: *const Void', 'match *p { _ => {} }', 'An arm is allowed, but not needed'],
  ['r: &Result<u8, Void>', 'if let Ok(_) = r {}', '`&Err(_)` counts as possible'],
  ['r: Result<u8, Void>', 'if let Ok(_) = r {}', '`Err(_)` is ruled out'],
])('with %s, `%s` ends on: %s', (parameter, body, title) => {
  expect(titlesOf(unsafely(parameter, body)).at(-1)).toBe(title);
});

test('`exhaustive_patterns` does not excuse a match without arms on a reference', () => {
  const { steps } = viewOf(matchOn('&Void', []), 'places', {}, { rules: 'exhaustive-patterns' });
  expect(steps.slice(-2).map((step) => step.title)).toEqual(['`&Void` only looks empty', 'An arm is required']);
});

test('the derivation shows a private field, and an associated type', () => {
  const because = (type: string, declarations: string) =>
    viewOf(matchOn(type, [], declarations), 'places').data.panels[0]!.remarks[0]!.derivation!.because;
  expect(because('m::S', 'mod m { pub struct S(super::Void); }')).toContain('`.0` is private');
  const phases = 'trait P { type X; } impl P for u8 { type X = Void; } enum T<A: P> { V(A::X) }';
  expect(because('T<u8>', phases)).toContain('`<u8 as P>::X` is `Void`');
});

describe('if `*p` held an invalid value', () => {
  const outcome = (type: string, arms: string) =>
    titlesOf(unsafely(`p: *const ${type}`, `match *p { ${arms} }`), { invalidPlace: '*p' })[1];
  test('a match without arms is undefined behaviour', () =>
    expect(outcome('Void', '')).toBe('No arms: undefined behaviour'));
  test('`_` is harmless', () => expect(outcome('Void', '_ => {}')).toBe('Arm 1: harmless'));
  test('a binding by value is undefined behaviour', () =>
    expect(outcome('bool', 'b => {}')).toBe('Arm 1: undefined behaviour'));
  test('a `_` does not undo the read of an arm above it', () => {
    const { steps } = viewOf(unsafely('p: *const bool', 'match *p { true => {} _ => {} }'), 'places', {
      invalidPlace: '*p',
    });
    expect(steps[2]!.text).toContain('But arm 1 is tried first');
  });
  test('a borrow is not yet promised to be allowed', () =>
    expect(outcome('bool', 'ref b => {}')).toBe('Arm 1: not yet promised to be allowed'));
  test('a borrow of an empty type is undefined behaviour', () =>
    expect(outcome('Void', 'ref v => {}')).toBe('Arm 1: undefined behaviour'));
  test('a discriminant in a niche is read from the bytes of the field', () => {
    const titles = (type: string): string[] =>
      titlesOf(unsafely(`p: *const ${type}`, 'match *p { None => {} Some(_) => {} }'), { invalidPlace: '(*p).0' });
    expect(titles('Option<bool>').slice(1, 3)).toEqual([
      'Arm 1: it depends on the bytes',
      'Arm 2: it depends on the bytes',
    ]);
    expect(titles('Option<u8>').slice(1, 3)).toEqual(['Arm 1: harmless', 'Arm 2: harmless']);
  });
});

test('reached another way, the same arm suffices only by value', () => {
  const { panels } = viewOf(matchOn('&Result<u8, Void>', ['Ok(_)']), 'places', { mode: 'ways' }).data;
  expect(panels.map(({ id, remarks }) => `${id} ${remarks[0]!.tone}`)).toEqual([
    'value good',
    'reference error',
    'raw error',
    'union error',
  ]);
});

describe('comparing rules', () => {
  test('finds the place at which they part', () => {
    const { data } = viewOf(matchOn('&Result<u8, Void>', ['Ok(_)']), 'rules');
    expect(data).toMatchObject({ parting: { place: '*x', pattern: '&Err(_)' } });
    const rows = 'rows' in data ? data.rows : [];
    expect(rows.map((row) => row.plain.title)).toEqual(['Rejected', 'Rejected', 'Accepted', 'Accepted']);
    expect(rows[1]!.withNever.detail).toBe('`&Err(!)` not covered');
  });

  test('says that a reference is not seen as empty, though it is known valid', () => {
    const stable = viewOf(matchOn('&Void', []), 'rules').steps.find((step) => step.id === 'stable');
    expect(stable!.text).toContain('`&Void` is not seen as empty');
  });

  test('names the warning of the proposal, and the arm that it asks for', () => {
    const [proposal, never] = viewOf(unsafely('p: *const Void', 'match *p {}'), 'rules').steps.slice(-2);
    expect(proposal!.text).toContain('The read is hidden');
    expect(never!.text).toContain('A lone `!` arm');
  });

  test('says so where they do not', () =>
    expect(viewOf(matchOn('bool', ['true']), 'rules').steps[0]!.id).toBe('agreement'));
});
