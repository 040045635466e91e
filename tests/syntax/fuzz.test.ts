import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Span } from '../../engine/base/span';
import { parseTrees } from '../../engine/rust/syntax/fragments';
import { parseFile } from '../../engine/rust/syntax/parse';
import { printTrees } from '../../engine/rust/syntax/print-tokens';
import { expandSnippet } from './expand-snippet';

const SETTINGS = { seed: 1, numRuns: Number(process.env.MATCHSCOPE_FUZZ_RUNS ?? 1_000) };
const NO_TIMEOUT = 0;
const CASES = new URL('../cases/', import.meta.url);
const samples = readdirSync(CASES, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.rs'))
  .map((name) => readFileSync(new URL(name, CASES), 'utf8'));

const PIECES =
  `( ) [ ] { } < >> " ' r#" /* /// \\ # #! $ $( )* \${count($a)} $a :tt :vis , ; :: => | & .. ... @ ! 0x 1e “ 😀 \0
  \`\`\` fn let match if else impl for const unsafe pub use macro dyn`.split(/ +/);
const MACRO = `macro_rules! m { ($($v:vis $a:ident: $t:ty = [$($e:expr),*]);+ $(;)? => $p:pat, $i:item) => {
  $i $($v fn $a(x: $t) { match x { $p => ($($e + \${index()},)*) } })+ } }
m!(pub a: Vec<u8> = [1, f(2)]; b: &str = [] => A | B(..), struct S;);`;

const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(8), fc.constantFrom('', ...PIECES)), {
  minLength: 1,
  maxLength: 5,
});

function mutate(text: string, changes: [number, number, string][]): string {
  return changes.reduce((current, [place, removed, piece]) => {
    const at = place % current.length;
    return current.slice(0, at) + piece + current.slice(at + removed);
  }, text);
}

const liesInside = ({ lo, hi }: Span, text: string) => lo >= 0 && lo <= hi && hi <= text.length;
const isWorded = (message: string) => message.trim().length > 0;

function problemsLieInside(text: string): boolean {
  return parseFile('a.rs', text, 2021).problems.every(({ span }) => liesInside(span, text));
}

test('every prefix of every sample is read', { timeout: NO_TIMEOUT }, () => {
  for (const sample of samples) {
    // Items are read one by one, so what lies far behind the cut adds only time.
    for (let end = 0; end <= sample.length; end++) {
      const prefix = sample.slice(sample.lastIndexOf('\npub ', end - 100) + 1, end);
      if (!problemsLieInside(prefix)) expect.fail(prefix);
    }
  }
});

test('a mutated sample is read', { timeout: NO_TIMEOUT }, () => {
  fc.assert(
    fc.property(fc.constantFrom(...samples), edits, (sample, changes) => problemsLieInside(mutate(sample, changes))),
    SETTINGS,
  );
});

test('a mutated macro expands, or says why not', { timeout: NO_TIMEOUT }, () => {
  expect(expandSnippet(MACRO)?.kind).toBe('expanded');
  const kinds = new Set<string | undefined>();
  const property = fc.property(edits, (changes) => {
    const text = mutate(MACRO, changes);
    const result = expandSnippet(text);
    kinds.add(result?.kind);
    switch (result?.kind) {
      case 'expanded': {
        const { node } = parseTrees('items', result.trees, result.expansion.callSite, 2021);
        return node.length === 0 || printTrees(result.trees) !== '';
      }
      case 'no-match':
        return !result.problem || (isWorded(result.problem.message) && liesInside(result.problem.span, text));
      case 'malformed':
      case 'limit':
        return isWorded(result.message);
      // The definition or the call is gone, and what is left must still be read.
      case undefined:
        return problemsLieInside(text);
    }
  });
  fc.assert(property, SETTINGS);
  expect([...kinds]).toEqual(expect.arrayContaining(['expanded', 'no-match', 'malformed']));
});
