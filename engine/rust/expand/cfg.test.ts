import { expect, test } from 'vitest';
import { parseFile } from '../syntax/parse';
import { attributeValue, attributeWords } from './attributes';
import { Cfg } from './cfg';

const cfg = new Cfg(['feature="std"']);
const attributes = (text: string) => parseFile('a.rs', `${text} struct S;`, 2021).items[0]!.attributes;

test.each([
  ['#[cfg(all(unix, target_pointer_width = "64", feature = "std",))]', true],
  ['#[cfg(not(any(windows, test, false)))]', true],
  ['#[cfg(target_has_atomic_load_store = "ptr")]', true],
  ['#[cfg(any())]', false],
  ['#[cfg(feature = "other")]', false],
  ['#[cfg_attr(unix, cfg(windows))]', false],
  ['#[test]', false],
])('%s is enabled: %s', (text, expected) => {
  expect(cfg.isEnabled(attributes(text))).toBe(expected);
});

test('`cfg_attr` gives its attributes where its condition holds', () => {
  const applied = cfg.applied(
    attributes('#[cfg_attr(unix, path = "a.rs", cfg_attr(true, allow(a, b::c)))] #[cfg_attr(windows, allow(d))]'),
  );
  expect([attributeValue(applied, 'path'), attributeWords(applied, 'allow')]).toEqual(['a.rs', ['a', 'b::c']]);
});
