import type { Span } from '../../base/span';
import type { Stage } from './data';

/** The ways in which a stage differs from the one before. */
export type Change =
  | 'macros'
  | 'parentheses'
  | 'names'
  | 'rest'
  | 'derefs'
  | 'modes'
  | 'constants'
  | 'strings'
  | 'bindings'
  | 'filled'
  | 'intervals'
  | 'lengths'
  | 'alternatives';

/** What one stage makes of a part. */
export interface Form {
  readonly kind: string;
  readonly detail: string;
  readonly field?: string | undefined;
  readonly type?: string | undefined;
  /** As Rust, around the text of the forms within it. */
  readonly print?: ((within: readonly string[]) => string) | undefined;
}

/** A part of a pattern, with its form in each stage that has it. The stages' trees are laid over each other. */
export interface Part {
  readonly span: Span;
  readonly forms: Partial<Record<Stage, Form | undefined>>;
  /** What happened to it on the way into a stage, and in a few words what came of that. */
  readonly changes: Partial<Record<Stage, { readonly change: Change; readonly outcome: string } | undefined>>;
  readonly within: readonly Part[];
}

/** A stage's pattern as Rust: one text, or several where the stage skips this part but has those within it. */
export function printPart(part: Part, stage: Stage): string[] {
  const form = part.forms[stage];
  const within = part.within.flatMap((each) => printPart(each, stage));
  return form ? [form.print?.(within) ?? form.detail] : within;
}
