/** Places as the borrow checker sees them: a variable, and the steps that lead into it. */
import type { Span } from '../../base/span';
import type { PatternOf } from '../../rust/patterns/pattern';
import type { Site } from '../../rust/patterns/site';
import type { Ty } from '../../rust/types/ty';

export interface Variable {
  readonly name: string;
  readonly binding: PatternOf<'binding'>;
  readonly site: Site;
  /** False for the lone name of a `let x` or a parameter, and where the site's type is assumed. */
  readonly ofPattern: boolean;
  /** The function or closure that declares it. */
  readonly frame: object;
  /** Where it is named, in the order of the code. */
  readonly mentions: Span[];
}

/** `of` is the type that the step starts from. An element at a known position is a `field`, such as `[0]`. */
export type Step = { readonly of: Ty } & Readonly<
  { kind: 'field'; name: string; variant?: string | undefined } | { kind: 'index' | 'box' | 'shared' | 'mutable' }
>;

export interface Path {
  readonly variable: Variable;
  readonly steps: readonly Step[];
}

export function extended({ variable, steps }: Path, step: Step): Path {
  return { variable, steps: [...steps, step] };
}

export function isReference({ kind }: Step): boolean {
  return kind === 'shared' || kind === 'mutable';
}

export function isBehindShared({ steps }: Path): boolean {
  return steps.some(({ kind }) => kind === 'shared');
}

function mayBeSame(a: Step, b: Step): boolean {
  return a.kind !== 'field' || b.kind !== 'field' || (a.name === b.name && a.variant === b.variant);
}

/** Whether `inner` is `outer`, or lies within it. */
export function holds(outer: Path, inner: Path): boolean {
  if (outer.variable !== inner.variable || outer.steps.length > inner.steps.length) return false;
  return outer.steps.every((step, index) => mayBeSame(step, inner.steps[index] ?? step));
}

export function overlap(a: Path, b: Path): boolean {
  return holds(a, b) || holds(b, a);
}

/** As rustc spells it: a pointer is followed silently on the way to a field. */
export function printPath({ variable, steps }: Path): string {
  const lastPart = steps.findLastIndex(({ kind }) => kind === 'field' || kind === 'index');
  return steps.reduce((text, step, index) => {
    if (step.kind === 'field') return step.name.startsWith('[') ? `${text}[..]` : `${text}.${step.name}`;
    if (step.kind === 'index') return `${text}[_]`;
    return index > lastPart ? `*${text}` : text;
  }, variable.name);
}
