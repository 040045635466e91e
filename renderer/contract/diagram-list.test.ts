import { expect, test } from 'vitest';
import { analyzeSource } from '../../engine';
import { diagramFor } from './diagram-list';

const OTHER = `#[non_exhaustive] pub enum Kind { A, B }
  pub enum Hidden { A, #[doc(hidden)] B }
  pub enum Void {}
  pub struct Sealed { secret: Void }`;

function whyOpens(source: string) {
  const [finding] = analyzeSource(source, { externs: { other: OTHER } }).findings();
  return [finding!.topic, diagramFor(finding!)];
}

test('variants that another crate may add, or hides, are explained by the search, and not by places', () => {
  expect(whyOpens('fn f(k: other::Kind) { match k { other::Kind::A | other::Kind::B => {} } }')).toEqual([
    'privacy',
    'specialization',
  ]);
  expect(whyOpens('fn f(k: other::Hidden) { match k { other::Hidden::A => {} } }')).toEqual([
    'privacy',
    'specialization',
  ]);
});

test('a field that is empty in private is explained by places', () => {
  expect(whyOpens('fn f(s: Option<other::Sealed>) { match s { None => {} } }')).toEqual(['privacy', 'places']);
});
