/** For each topic: the exercises that it sets, how to draft one, and the rule that it drills. */
import type { Prose } from '../../base/finding';
import type { DiagramName } from '../../explain/views';
import type { Exercise } from '../exercises/exercise';
import { bindingDraft } from './bindings';
import type { Dice } from '../dice';
import type { Draft } from './draft';
import { armsDraft, bytesDraft, mendDraft, rewriteDraft, type ArmsKind } from './hands-on';
import { letDraft, matchDraft, type MatchKind } from './matches';
import { placeDraft, type Reach } from './places';
import type { Difficulty, PracticeTopic } from './problem';
import { ALTERNATIVES, RANGES, SLICES, TUPLES, VARIANTS, type ProblemTypes } from './problem-types';

type Drafter = (dice: Dice, difficulty: Difficulty) => Draft | undefined;

export interface Recipe {
  /** One for each kind of exercise. */
  readonly drafters: readonly Drafter[];
  /** What the code must hold to be about the topic. */
  readonly shows?: RegExp;
  readonly diagram: DiagramName;
  /** The first hint, and the moral of the solution. */
  readonly rule: Prose;
}

const ANY_FAULT: readonly MatchKind[] = ['missing-value', 'exhaustive', 'unreachable-arm', 'predict'];

function matches(types: ProblemTypes, kinds: readonly MatchKind[], guards = false): Drafter[] {
  return kinds.map((kind) => (dice, difficulty) => matchDraft(dice, difficulty, types, kind, guards));
}

function places(reach: Reach): Drafter[] {
  const kinds = ['predict', 'missing-value', reach === 'value' ? 'predict' : 'trust'] satisfies Exercise['kind'][];
  return kinds.map((kind) => (dice, difficulty) => placeDraft(dice, difficulty, reach, kind));
}

function arms(types: ProblemTypes, kinds: readonly ArmsKind[], guards = false): Drafter[] {
  return kinds.map((kind) => (dice, difficulty) => armsDraft(dice, difficulty, types, kind, guards));
}

function bytes(reach: 'pointer' | 'union'): Drafter {
  return (dice, difficulty) => bytesDraft(dice, difficulty, reach);
}

const HANDS_ON: readonly ArmsKind[] = ['pattern', 'pattern', 'which-arm', 'order'];
const completing = (types: ProblemTypes, guards = false): Drafter[] => matches(types, ['exhaustive'], guards);
const naming =
  (reach: Reach): Drafter =>
  (dice, difficulty) =>
    placeDraft(dice, difficulty, reach, 'exhaustive');

/** What the second series adds to each topic's drafters. The first series must stay as it is. */
export const SECOND_SERIES: Readonly<Record<PracticeTopic, readonly Drafter[]>> = {
  'missing-case': [...arms(VARIANTS, ['pattern', 'pattern', 'which-arm']), rewriteDraft],
  unreachable: arms(VARIANTS, [...HANDS_ON, 'order', 'pattern']),
  refutable: [rewriteDraft, rewriteDraft, rewriteDraft, rewriteDraft],
  ranges: arms(RANGES, HANDS_ON),
  slices: arms(SLICES, HANDS_ON),
  'or-patterns': arms(ALTERNATIVES, HANDS_ON),
  guards: [...arms(VARIANTS, ['order', 'order'], true), ...completing(VARIANTS, true), ...completing(TUPLES, true)],
  'binding-modes': [mendDraft],
  algorithm: arms(TUPLES, ['pattern', 'pattern']),
  'empty-types': [naming('value'), naming('value'), naming('value')],
  'reference-to-empty': [naming('reference'), naming('reference')],
  'raw-pointers': [bytes('pointer'), bytes('pointer'), naming('pointer'), naming('pointer')],
  unions: [bytes('union'), bytes('union'), naming('union'), naming('union')],
};

export const RECIPES: Readonly<Record<PracticeTopic, Recipe>> = {
  'missing-case': {
    drafters: matches(VARIANTS, ['missing-value', 'exhaustive', 'witness', 'predict']),
    diagram: 'coverage',
    rule: 'Take one part of the value at a time. For each thing that it can be, the arms that still fit have to cover all the rest.',
  },
  unreachable: {
    drafters: matches(VARIANTS, ['unreachable-arm', 'unreachable-arm', 'predict']),
    diagram: 'coverage',
    rule: 'An arm is unreachable when the arms above it take all of its values, whether one of them does or several together.',
  },
  refutable: {
    drafters: (['predict', 'predict', 'missing-value'] as const).map(
      (kind) => (dice, difficulty) => letDraft(dice, difficulty, VARIANTS, kind),
    ),
    diagram: 'coverage',
    rule: 'A plain `let` needs a pattern that fits every value. `if let` and `let else` expect one that can fail, and warn where it cannot.',
  },
  ranges: {
    drafters: matches(RANGES, ANY_FAULT),
    shows: /\d\.\./,
    diagram: 'coverage',
    rule: 'Lay the ranges on a number line, and look where they meet: `a..b` stops just before `b`, while `a..=b` takes it.',
  },
  slices: {
    drafters: matches(SLICES, ANY_FAULT),
    diagram: 'specialization',
    rule: 'Try each length in turn, from 0. A pattern with `..` fits every slice that has at least as many elements as it names.',
  },
  'or-patterns': {
    drafters: matches(ALTERNATIVES, ANY_FAULT),
    shows: / \| /,
    diagram: 'coverage',
    rule: 'An arm with `|` counts as one arm for each alternative. Write them out, and check those.',
  },
  guards: {
    drafters: matches(VARIANTS, ANY_FAULT, true),
    shows: / if /,
    diagram: 'specialization',
    rule: 'The compiler supposes that any guard may fail. So a guarded arm covers nothing and hides nothing, but can itself be hidden.',
  },
  'binding-modes': {
    drafters: [bindingDraft],
    diagram: 'bindings',
    rule: 'Go from the outside in. Looking through a `&` makes the names below it borrow, and through `&mut` alone borrow mutably. A `&` in the pattern takes one reference off instead.',
  },
  algorithm: {
    drafters: matches(TUPLES, ['survivors', 'survivors', 'witness']),
    diagram: 'specialization',
    rule: 'Only the first column decides where a row goes: down the branch that it names or, if it has `_` there, down every branch. A branch with no row left is a missing case.',
  },
  'empty-types': {
    drafters: places('value'),
    diagram: 'places',
    rule: 'A case needs no arm if it cannot be built: a tuple with an empty field, an array of at least one empty element, or an enum whose variants are all empty.',
  },
  'reference-to-empty': {
    drafters: places('reference'),
    diagram: 'places',
    rule: 'An empty case may be left out only in a place that is known valid. What lies behind a reference is not, and a reference is never itself empty.',
  },
  'raw-pointers': {
    drafters: places('pointer'),
    diagram: 'places',
    rule: '`*ptr` is a place that may hold anything, so there even an empty case needs an arm. A value that has been read out of it is known valid again.',
  },
  unions: {
    drafters: places('union'),
    diagram: 'places',
    rule: 'A field of a union may hold the bytes of another, so there even an empty case needs an arm. A value that has been copied out of it is known valid again.',
  },
};
