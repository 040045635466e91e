import { expect, test } from 'vitest';
import { analyzeSource } from '../../analysis/analyze-source';
import { applyEdits } from '../../base/edits';
import { nameTrapOf } from './name-traps';
import { walkPattern, type Pattern } from './pattern';

const DECLARATIONS = 'const LIMIT: u8 = 9; enum Mode { Read, Write(u8) } struct P { x: u8 }';

/** The last site's first trap, and the body after its fix. */
function trapIn(body: string): { explanation: string; fixed: string } | undefined {
  const head = `${DECLARATIONS} fn f(n: u8, mode: Mode, p: &P) { `;
  const source = `${head}${body} }`;
  const { site } = analyzeSource(source).sites('main.rs').at(-1)!;
  const parts: Pattern[] = [];
  walkPattern(site.arms[0]!.pattern, (part) => parts.push(part));
  const trap = parts.map((part) => nameTrapOf(site, part)).find(Boolean);
  return (
    trap && {
      explanation: trap.explanation,
      fixed: applyEdits(source, trap.fixes[0]?.edits ?? []).slice(head.length, -2),
    }
  );
}

test('a misspelt constant is a new variable', () => {
  expect(trapIn('match n { LIMTI => {} _ => {} }')).toEqual({
    explanation: expect.stringContaining('slip for the constant `LIMIT`'),
    fixed: 'match n { LIMIT => {} _ => {} }',
  });
});

test('a variant without its enum is a new variable', () => {
  expect(trapIn('match mode { Read => {} _ => {} }')?.fixed).toBe('match mode { Mode::Read => {} _ => {} }');
  expect(trapIn('match mode { Wirte => {} _ => {} }')?.fixed).toBe('match mode { Mode::Write(..) => {} _ => {} }');
});

test('a local is compared in a guard, not in a pattern', () => {
  const fixed = (arm: string, on = 'n') => trapIn(`let x = 3; match ${on} { ${arm} => {} _ => {} }`)?.fixed;
  expect(fixed('x')).toContain('{ value if value == x => {}');
  expect(fixed('x if n > 1')).toContain('{ value if value == x && n > 1 => {}');
  expect(fixed('x if n > 1 || n == 0')).toContain('{ value if value == x && (n > 1 || n == 0) => {}');
  expect(fixed('P { x }', 'p')).toContain('{ P { x: value } if *value == x => {}');
});

test('a constant in a `let` declares no variable', () => {
  expect(trapIn('let LIMIT = n;')?.fixed).toBe('let limit = n;');
});

test('an ordinary variable is no trap, even one named after the scrutinee', () => {
  expect(trapIn('match n { other => {} }')).toBeUndefined();
  expect(trapIn('match n { n => {} }')).toBeUndefined();
});
