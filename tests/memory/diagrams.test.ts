import { describe, expect, test } from 'vitest';
import { analyzeSource, explain, type ViewOptions } from '../../engine';
import { Dice } from '../../engine/tutor/dice';
import { drawView } from '../../renderer/diagrams/draw';
import { sceneFaults } from '../diagrams/geometry';
import { LIFE_SIZE, roomFaults } from '../diagrams/rooms';
import { generateMatches } from './generate-trials';

const SOURCES = {
  ...LIFE_SIZE,
  generated: generateMatches(new Dice(1), 8),
  'a 200-byte enum': `enum M { Quit, Move { x: i32, y: i32 }, Text(String), Blob([u8; 192], bool) }
    fn f(m: M) { match m { M::Quit => {} M::Move { x: 0, .. } => {} M::Blob(_, true) => {} } }`,
  'pointers to pointers':
    'enum Void {} fn f(x: &Option<(&&Result<u8, Void>, &str)>) { match x { Some((Ok(1), "a")) => {} } }',
  'a field of a union':
    'union U { a: u64, b: Option<bool>, c: () } unsafe fn f(u: U) { match u.b { Some(true) => {} _ => {} } }',
};

describe.each(['memory', 'places'] as const)('the %s diagram can be read in every room', (diagram) => {
  test.each(Object.entries(SOURCES))(
    '%s, and each case that its controls offer',
    (_, source) => {
      const analysis = analyzeSource(source);
      for (const { id, line } of analysis.report('main.rs').sites.filter(({ trivial }) => !trivial)) {
        const viewWith = (options: ViewOptions) => explain(analysis, id, diagram, options)!;
        const offered = viewWith({}).controls.flatMap((control) => {
          const last = control.kind === 'choice' ? control.choices.at(-1) : control;
          return last && 'action' in last && last.action.kind === 'options' ? [last.action.set] : [];
        });
        for (const options of [{}, ...offered]) {
          const view = viewWith(options);
          const last = view.steps.length - 1;
          const faults = [
            ...roomFaults(view, Object.keys(options).length > 0 ? [last] : undefined),
            ...sceneFaults(drawView(view, last)),
          ];
          expect.soft(faults.slice(0, 2), `line ${line} with ${JSON.stringify(options).slice(0, 80)}`).toEqual([]);
        }
      }
    },
    120_000,
  );
});
