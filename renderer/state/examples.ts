import type { Prose } from '../../engine/base';
import type { DiagramName } from '../../engine/explain';
import type { Study } from '../contract/source';
import { sourceOf, studyOf } from '../contract/studies';

export interface Example {
  readonly group: 'Missing and unreachable cases' | 'Names and bindings' | 'Empty types and places';
  readonly title: Prose;
  readonly summary: Prose;
  readonly study: Study;
}

const FILES = import.meta.glob<string>('./examples/*.rs', { query: '?raw', import: 'default', eager: true });

/** `crate` names a second file, which the first sees as a crate of that name. */
function study(name: string, diagram: DiagramName, crate?: string): Study {
  const textOf = (stem: string): string => FILES[`./examples/${stem}.rs`] ?? '';
  const source = sourceOf(`${name}.rs`, textOf(name));
  if (!crate) return { ...studyOf(source), diagram };
  const texts = { ...source.texts, [`${crate}.rs`]: textOf(crate) };
  return { ...studyOf({ ...source, texts, externs: { [crate]: `${crate}.rs` } }), diagram };
}

function group(name: Example['group'], rows: readonly (readonly [Study, Prose, Prose])[]): Example[] {
  return rows.map(([study, title, summary]) => ({ group: name, title, summary, study }));
}

export const FIRST_EXAMPLE: Example = {
  group: 'Missing and unreachable cases',
  title: 'One hole, one dead arm',
  summary: 'Four arms over a pair: one value slips through, and one arm never runs.',
  study: study('route', 'specialization'),
};

export const EXAMPLES: readonly Example[] = [
  FIRST_EXAMPLE,
  ...group('Missing and unreachable cases', [
    [study('traffic-light', 'coverage'), 'A forgotten variant', 'The smallest match that rustc rejects.'],
    [study('grades', 'coverage'), 'A gap between ranges', 'One `..` where `..=` was meant loses a single number.'],
    [study('slices', 'specialization'), 'Slices of any length', 'Endless lengths come down to three cases.'],
    [study('guards', 'specialization'), 'Guards do not count', 'Every number has an arm, and rustc still objects.'],
    [study('game', 'coverage'), 'Rock, paper, scissors', 'Nine pairs in or-patterns: one twice, and one not at all.'],
    [
      study('refutable', 'witness'),
      'A `let` that can fail',
      'Where there is no other arm, a pattern must always match.',
    ],
    [
      study('other-crate', 'specialization', 'http'),
      'An enum that may grow',
      '`#[non_exhaustive]`, seen from a second crate.',
    ],
    [study('connection', 'coverage'), 'A state machine', 'Fifteen arms over states and events, as one table.'],
    [study('fold', 'decision'), 'What runs at run time', 'The tests behind a match with a guard and an or-pattern.'],
  ]),
  ...group('Names and bindings', [
    [study('misspelt', 'lowering'), 'A misspelt constant', 'It becomes a new variable, and takes every value.'],
    [study('binding-modes', 'bindings'), 'Matching through `&`', 'Why `name` is a `&String`, with no `ref` in sight.'],
    [study('parcel', 'bindings'), 'Used after a pattern moved it', 'One field moves out, and the whole is gone.'],
    [study('edition-2024', 'bindings'), 'What edition 2024 reserves', '`mut` under a reference, before and after.'],
  ]),
  ...group('Empty types and places', [
    [
      study('void-reference', 'places'),
      'A reference to nothing',
      'Why `match a {}` passes on `Void` and fails on `&Void`.',
    ],
    [study('infallible', 'rules'), 'An error that cannot happen', 'The arm that Rust 1.82 let you leave out.'],
    [study('raw-pointer', 'places'), 'Behind a raw pointer', 'Nothing vouches for what `*p` holds.'],
    [study('union', 'places'), 'In a union field', 'Another field may have written these bytes.'],
    [
      { ...study('niche', 'memory'), options: { bytes: '03' } },
      'A byte that is no value',
      'Which read of an `Option<bool>` is undefined behaviour.',
    ],
    [study('never-pattern', 'places'), 'The never pattern', 'On nightly, `!` says that a case is empty.'],
    [study('generated-enum', 'places'), 'An enum from a macro', 'With no variants it is empty, and its match breaks.'],
  ]),
];
