/** A TARGET that holds what rustc or Cargo printed stands for the code that its first message about a pattern concerns. */
import { join, relative, resolve } from 'node:path';
import { headOf, placeIn, readOutput, rebuild } from '../../engine/messages';
import { REBUILT_FILE } from '../../renderer/contract/pastes';
import type { Place } from '../../renderer/contract/places';
import type { Source } from '../../renderer/contract/source';
import { sourceOf } from '../../renderer/contract/studies';
import { ancestorsOf } from '../services/base/paths';
import { UserError } from '../services/base/user-error';
import { readIfText } from '../services/projects/workspace';
import type { Gaps } from './gaps';

export type Followed = Readonly<{ kind: 'file'; path: string; at: Place } | { kind: 'rebuilt'; source: Source }>;

/** Nothing where the text is code. */
export function followOutput(text: string, gaps: Gaps): Followed | undefined {
  const output = readOutput(text);
  if (!output) return undefined;
  if (output.kind === 'unrelated') throw new UserError(output.reason);
  const { message } = output;
  const named = message.place?.file;
  // Cargo's paths start at the workspace, which may lie above the working folder.
  for (const folder of named?.endsWith('.rs') ? ancestorsOf(resolve('.')) : []) {
    const path = join(relative('.', resolve(folder, named ?? '')));
    const code = readIfText(path);
    const at = code === undefined ? undefined : placeIn(code, message, true);
    if (!at) continue;
    gaps.quote(message.level, `the compiler reports "${headOf(message)}" at ${path}:${at.line}:${at.column}`);
    return { kind: 'file', path, at };
  }
  const rebuilt = rebuild(message);
  const absent = `the compiler reports "${headOf(message)}"${named ? ` in ${named}, which is not here as it quotes it` : ''}`;
  const advice = "Run this in the crate's folder to see the code itself";
  gaps.quote(
    message.level,
    rebuilt.hasCode
      ? `${absent}. What follows is about code that is rebuilt from the message, and is in part assumed. ${advice}`
      : `${absent}. The message shows too little to rebuild the code from. ${advice}`,
  );
  if (rebuilt.hasCode) gaps.show(rebuilt.text);
  return { kind: 'rebuilt', source: sourceOf(REBUILT_FILE, rebuilt.text, rebuilt.edition) };
}
