/** What each stage is for, and what each kind of change did to this very pattern. */
import type { Prose } from '../../base/finding';
import { joined } from '../../base/wording';
import type { Stage } from './data';
import type { Change } from './part';

export const STAGES: Readonly<
  Record<Stage, { title: string; subtitle: string; step: Prose; tell: (text: Prose) => Prose }>
> = {
  syntax: {
    title: 'Syntax tree',
    subtitle: 'As written',
    step: 'The parser sees only shapes',
    tell: (text) =>
      `The parser turns ${text} into a tree. It knows no names and no types yet: a lone name is an \`Ident\`, whether it will be a variable, a constant or a variant.`,
  },
  hir: {
    title: 'HIR',
    subtitle: 'Names resolved',
    step: 'HIR knows what each name means',
    tell: (text) =>
      `The high-level intermediate representation, HIR, is made once macros are expanded and names are looked up. Type checking reads this form: ${text}.`,
  },
  thir: {
    title: 'THIR',
    subtitle: 'Typed, with nothing implicit',
    step: 'THIR spells everything out',
    tell: (text) =>
      `In the typed HIR, THIR, every node has the type of the place that it matches, and what type checking inferred is written in: ${text}.`,
  },
  constructors: {
    title: 'Constructors',
    subtitle: 'What the match checker sees',
    step: 'Only constructors and fields are left',
    tell: (text) =>
      `To tell which values a pattern covers, each node becomes a constructor applied to fields, or a wildcard: ${text}. This is what fills a row of the matrix.`,
  },
};

/** One part that a change touched: its source, and what came of it. */
export interface Instance {
  readonly source: Prose;
  readonly outcome: string;
}

const MOST_NAMED = 3;

function some(items: readonly string[]): string {
  const distinct = [...new Set(items)];
  return joined(distinct.slice(0, MOST_NAMED), distinct.length);
}

const sources = (instances: readonly Instance[]): string => some(instances.map(({ source }) => source));
const outcomes = (instances: readonly Instance[]): string =>
  some(instances.map(({ outcome }) => outcome).filter(Boolean));
const pairs = (instances: readonly Instance[], verb: string): string =>
  some(instances.filter(({ outcome }) => outcome).map(({ source, outcome }) => `${source} ${verb} ${outcome}`));

/** In the order in which they are told. */
export const CHANGES: Readonly<Record<Change, { label: Prose; tell: (instances: readonly Instance[]) => Prose }>> = {
  macros: {
    label: 'Macros are expanded',
    tell: (all) => `No later stage sees ${sources(all)}, only the pattern that the macro wrote.`,
  },
  parentheses: {
    label: 'Parentheses are dropped',
    tell: (all) => `The shape of the tree already shows what the parentheses of ${sources(all)} grouped.`,
  },
  names: {
    label: 'Names are resolved',
    tell: (all) =>
      `${pairs(all, 'is')}. A lone name declares a variable only if no constant or variant of that name is in scope.`,
  },
  rest: {
    label: '`..` becomes a position',
    tell: () =>
      '`..` is no pattern of its own. A tuple notes where it stood, and a slice keeps a slot for the rest of its elements.',
  },
  derefs: {
    label: 'Dereferences are inserted',
    tell: (all) =>
      `Where a pattern looked through a pointer without saying so, that step is now a node of its own: ${pairs(all, 'looked through')}.`,
  },
  modes: {
    label: 'Borrows are written in',
    tell: (all) => `Behind an inserted dereference, variables borrow by default: ${pairs(all, 'becomes')}.`,
  },
  constants: {
    label: 'Constants are expanded',
    tell: (all) =>
      `A constant is evaluated, and replaced by the pattern of its value: ${pairs(all, 'becomes')}. From here on it is as if you had written that.`,
  },
  strings: {
    label: 'Strings are taken apart',
    tell: (all) =>
      `A literal such as ${sources(all.slice(0, 1))} is a reference, so it becomes a dereference and then the text, or the bytes one by one.`,
  },
  bindings: {
    label: 'Variables are forgotten',
    tell: (all) =>
      `Which values match does not depend on ${outcomes(all)}. A plain variable becomes a wildcard, and of \`name @ pattern\` only the pattern is left.`,
  },
  filled: {
    label: 'Left-out fields are filled in',
    tell: (all) =>
      `A constructor always has all of its fields, so a wildcard stands in for each that the pattern passed over: ${outcomes(all)}.`,
  },
  intervals: {
    label: 'Numbers become ranges',
    tell: (all) =>
      `Integers and characters have one kind of constructor, the range, with both ends included: ${outcomes(all)}.`,
  },
  lengths: {
    label: 'Slices become lengths',
    tell: (all) =>
      `The constructor of a slice is its length, and its fields are the elements that are written: ${pairs(all, 'means')}.`,
  },
  alternatives: {
    label: 'Alternatives are flattened',
    tell: (all) => `${sources(all)} is an or-pattern within another, so its alternatives join the outer list.`,
  },
};
