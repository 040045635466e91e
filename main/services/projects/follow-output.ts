import type { Analysis } from '../../../engine/analysis';
import { messageAbove, placeIn, readOutput, rebuild } from '../../../engine/messages';
import type { PastedOutput } from '../../../renderer/contract/pastes';
import type { Workspace } from './workspace';

/** Null for text that is code. It looks at no file but those of the open crate, whatever path a message names. */
export function followOutput(
  pasted: string,
  workspace: Workspace,
  analysisOf: (workspace: Workspace) => Analysis,
): PastedOutput | null {
  const above = messageAbove(pasted);
  const output = readOutput(above ?? pasted);
  if (!output) return null;
  if (output.kind === 'unrelated') return { kind: 'unrelated', reason: output.reason };

  const { message } = output;
  const analysis = analysisOf(workspace);
  const named = `/${message.place?.file.replace(/^(?:\.\.?)?\//, '')}`;
  // The paths of a crate's own files and of a member's end alike, and the shortest is the one that Cargo means.
  const files = analysis
    .files()
    .filter((file) => `/${file}`.endsWith(named))
    .sort((a, b) => a.length - b.length);
  // A snippet, or a copy of the crate elsewhere, has another name, so only the quoted line can tell.
  const others =
    message.quotes.length > 0
      ? analysis.files().filter((file) => !workspace.disk || named.endsWith(file.replace(/.*(?=\/)/, '')))
      : [];
  for (const file of new Set([...files, ...others])) {
    const text = analysis.text(file);
    const place = messageAbove(text) === undefined ? placeIn(text, message, files.includes(file)) : undefined;
    if (place) return { kind: 'place', file, place };
  }
  if (above !== undefined) return null;
  const { text, edition } = rebuild(message);
  return { kind: 'rebuilt', text, edition };
}
