import type { Finding } from '../../base/finding';
import type { ReadFile } from '../../base/input';
import { contains, outermostCall, type Span } from '../../base/span';
import type { BodyDef } from '../../rust/resolve/definitions';
import { asLexical } from '../../rust/resolve/tables';
import { isRebuilt } from '../rebuilt-code';
import { LocalEdit } from './local-edit';
import type { FileMemo } from './memo';

/** A file as the new analysis sees it, before any body is checked. */
export interface FileNow {
  readonly file: string;
  readonly project: string;
  readonly text: string;
  readonly read: ReadFile;
  readonly bodies: readonly BodyDef[];
}

/** The edit since a memo was made, where that is all that has changed and every body is still in its place. */
export function editSince(memo: FileMemo, now: FileNow): LocalEdit | undefined {
  if (memo.project !== now.project || memo.bodies.length !== now.bodies.length) return undefined;
  if (isRebuilt(memo.text) !== isRebuilt(now.text)) return undefined;
  const edit = LocalEdit.find(memo, now.text);
  if (!edit) return undefined;
  const isInPlace = memo.bodies.every(({ span }, index) => {
    const [expected, actual] = [edit.moved(span), now.bodies[index]];
    return actual !== undefined && expected.lo === spanOf(actual).lo && expected.hi === spanOf(actual).hi;
  });
  if (!isInPlace) return undefined;
  for (const [file, text] of memo.reads) if (file !== now.file && now.read(file) !== text) return undefined;
  return edit;
}

/** Whether each finding lies within a function's braces. Any other may mean that items were misread. */
export function areConfined(findings: readonly Finding[], bodies: readonly BodyDef[]): boolean {
  const holds = (braces: Span | undefined, span: Span): boolean => !!braces && contains(braces, outermostCall(span));
  return findings.every(({ span }) => bodies.some((body) => holds(bracesOf(body), span)));
}

export function spanOf(body: BodyDef): Span {
  return outermostCall(body.item.span);
}

/** Those of a function that is written out. A macro may put one block to many uses, and a snippet has no braces. */
export function bracesOf(body: BodyDef): Span | undefined {
  if (body.kind !== 'fn' || asLexical(body.scope).macroDepth > 0) return undefined;
  const braces = body.item.body?.span;
  return braces && braces.lo > body.item.span.lo ? braces : undefined;
}
