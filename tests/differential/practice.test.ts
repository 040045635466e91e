import { expect } from 'vitest';
import { generateProblem } from '../../engine/tutor/practice/generate';
import { DIFFICULTIES, PRACTICE_TOPICS, type Problem } from '../../engine/tutor/practice/problem';
import { testNeeding } from '../support/tools';
import { rustcSays, type Said } from './rustc';

const SEEDS = Array.from({ length: Number(process.env.MATCHSCOPE_PRACTICE_SEEDS ?? 5) }, (_, index) => 100 + index);

/** Code, and the verdict that rustc must give it. */
type Claim = readonly [code: string, verdict: string];

/** Each answer, turned into something that rustc can confirm. */
function claimsOf({ code, exercise, answer }: Problem): Claim[] {
  switch (exercise.kind) {
    case 'predict':
      return [[code, answer]];
    case 'exhaustive':
      return [
        [code, 'rejected'],
        [answer, 'compiles'],
      ];
    case 'unreachable-arm':
      return [
        [code, 'warns'],
        [code.replace(new RegExp(`.* => ${Number(answer) + 1},\n`), ''), 'compiles'],
      ];
    case 'binding-type':
      // Behind a raw pointer, no coercion can make two types agree.
      return [[code.replace('keep(x)', `keep::<*mut *mut ${answer}>(&mut (&mut { x } as *mut _))`), 'compiles']];
    case 'missing-value':
    case 'witness':
      return [[code, 'rejected']];
    case 'mend':
      return [[answer, 'compiles']];
    case 'rewrite':
    case 'implement':
      return [code, answer].map((each) => [each, 'compiles']);
    case 'order':
      return [[code, 'warns']];
    case 'pattern':
      // In the place of the catch-all it leaves nothing out.
      return [[code.replace(' _ =>', ` ${answer} =>`), 'compiles']];
    case 'which-arm':
    case 'bytes':
      return [[code, 'compiles']];
    case 'choice':
    case 'survivors':
    case 'trust':
      return [];
  }
}

function verdictOf(said: readonly Said[]): string {
  const other = said.find(({ level, code }) => level === 'error' && !/^E000[45]$/.test(code));
  return other?.text ?? (said.some(({ level }) => level === 'error') ? 'rejected' : said[0] ? 'warns' : 'compiles');
}

testNeeding('rustc')('rustc confirms the answers to practice problems of every topic and difficulty', () => {
  const claims = PRACTICE_TOPICS.flatMap((topic) =>
    DIFFICULTIES.flatMap((difficulty) =>
      SEEDS.flatMap((seed) =>
        [undefined, 2 as const].flatMap((series) => claimsOf(generateProblem({ topic, difficulty, seed, series }))),
      ),
    ),
  );
  // One module a line, so that a finding's line says whose it is.
  const said = rustcSays(claims.map(([code], at) => `pub mod p${at} { ${code.replaceAll('\n', ' ')} }`).join('\n'));
  const judged = claims.map(([code], at) => [code, verdictOf(said.filter(({ line }) => line === at + 1))]);
  expect(judged).toEqual(claims);
  expect(new Set(claims.map(([, verdict]) => verdict)).size).toBe(3);
});
