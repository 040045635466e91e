import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { readStdFile } from '../../engine/rust/stdlib/files';
import { hasRustc, testNeeding } from '../support/tools';
import { falseClaims } from './claim';
import { claimsOf } from './file-claims';

// The declarations include `os::unix`, and the C types of one platform.
const onItsPlatform = process.platform === 'linux' && process.arch === 'x64';
const test = testNeeding('rustc 1.95 on x86-64 Linux', onItsPlatform && hasRustc());

const textOf = (file: string) => readStdFile(file) ?? '';

test('rustc confirms every declaration', () => {
  const scopes = readdirSync(new URL('../../engine/rust/stdlib/rust', import.meta.url), {
    recursive: true,
    encoding: 'utf8',
  })
    .filter((file) => file.endsWith('.rs') && !/^(lib\.rs|macros|primitive\.rs)/.test(file))
    .map((file) => claimsOf(file, textOf(file)));
  expect(scopes.flatMap(({ claims }) => claims).length).toBeGreaterThan(8000);
  expect(falseClaims(scopes)).toEqual([]);
});

/** A file, a true piece of it, a false one to put in its place, and the claim that then fails. */
const FALSEHOODS: readonly (readonly [string, string, string, string])[] = [
  ['option.rs', 'None,\n    Some(T),', 'Some(T),\n    None,', 'the order of Some and None'],
  ['num.rs', '    PosOverflow,\n    NegOverflow,', '    NegOverflow,\n    PosOverflow,', 'the order of NegOverflow'],
  ['num.rs', '    Zero,\n}', '}', 'the number of variants of IntErrorKind'],
  ['io.rs', '#[non_exhaustive]', '', 'whether ErrorKind is'],
  ['cmp.rs', 'pub enum', '#[non_exhaustive] pub enum', 'whether Ordering is exhaustive'],
  ['io.rs', '#[unstable] InProgress', 'InProgress', 'ErrorKind::InProgress'],
  ['io.rs', 'Start(u64)', 'Start(i64)', 'SeekFrom::Start'],
  ['ops/range.rs', 'pub start: Idx, pub end: Idx', 'pub start: Idx', 'the fields of Range'],
  ['vec.rs', '#[derive(Clone,', '#[derive(PartialEq, Clone,', 'Vec derives PartialEq'],
  ['vec.rs', 'fn pop(&mut self) -> Option<T>', 'fn pop(&mut self) -> T', '<Vec<T>>::pop'],
  ['vec.rs', 'fn len(&self)', 'fn len(&mut self)', '<Vec<T>>::len'],
  ['string.rs', 'type Target = str', 'type Target = [u8]', '<String as Deref>::Target'],
  ['primitive/float.rs', 'impl Copy for Float', 'impl crate::cmp::Eq for Float', 'f64: ::std::cmp::Eq'],
  ['f64/consts.rs', '3.14159', '3.14158', 'self::PI'],
];

test('rustc contradicts a false declaration', () => {
  const scopes = FALSEHOODS.map(([file, truth, falsehood]) => claimsOf(file, textOf(file).replace(truth, falsehood)));
  const contradicted = falseClaims(scopes).join('\n');
  for (const [file, , , claim] of FALSEHOODS) expect(contradicted).toContain(`${file}: ${claim}`);
});
