/** The one way in which the app writes a file of the user's, in a window or in a tab. It replaces nothing unasked. */
import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { stateOf } from '../../../renderer/contract/document';
import type { Where } from '../../../renderer/contract/host';
import type { FileKind } from '../base/file-kinds';
import type { Shell } from '../base/shell';
import { UserError } from '../base/user-error';
import { digestOf, readOnDisk, versionOf } from './on-disk';
import { writeAll, type Content } from './write-whole';

export interface Writing extends Pick<Where, 'agreed'> {
  readonly paths: readonly string[];
  /** A path that the user has agreed to replace, in a dialog. */
  readonly granted?: string | undefined;
  /** Where a text is saved to the file that it came from: the text, and the stamp of its base. */
  readonly document?: { readonly text: string; readonly base: string } | undefined;
  /** Files of an earlier export that would mix with these. The user says whether they go. */
  readonly leftovers?: readonly string[] | undefined;
  /** One for each path. It is called once the user has agreed, and gives null where they have since cancelled. */
  contents(): Promise<readonly Content[] | null> | readonly Content[];
}

interface Question {
  readonly title: string;
  readonly text: string;
  readonly labels: readonly string[];
}

const REMOVE = 'Remove the others';
const MOST_NAMED = 4;

/** Resolves to whether the files were written. */
export async function writeUserFiles(shell: Shell, writing: Writing): Promise<boolean> {
  const { paths, leftovers = [], agreed } = writing;
  const versions = (): string =>
    digestOf(JSON.stringify([...paths, ...leftovers].map((path) => [path, versionOf(path)])));
  const asked = versions();
  const question = questionAbout(writing);
  let removes = false;
  if (question) {
    const { title, text, labels } = question;
    const choices = labels.map((label) => ({ label, agreed: `${label} ${asked}` }));
    const choice = await shell.confirm({ title, text, choices }, agreed);
    if (choice === undefined) return false;
    removes = labels[choice] === REMOVE;
  }
  const contents = await writing.contents();
  if (!contents) return false;
  // The user agreed about the files as they were.
  if (versions() !== asked)
    throw new UserError(`${namesOf(paths)} changed on disk just now, so nothing was written. Try again.`);
  await writeAll(paths, contents, removes ? leftovers : []);
  return true;
}

/** Asks where, and writes one file there. Gives its path, or null where the user cancels. */
export async function saveAs(
  shell: Shell,
  { kind, suggested, path: typed, agreed }: Where & { readonly kind: FileKind; readonly suggested: string },
  content: () => Promise<Content> | Content,
): Promise<string | null> {
  const chosen = await shell.chooseToSave(kind, suggested, typed);
  if (!chosen) return null;
  const { path, mayReplace } = chosen;
  const writing = { paths: [path], granted: mayReplace ? path : undefined, agreed };
  return (await writeUserFiles(shell, { ...writing, contents: async () => [await content()] })) ? path : null;
}

function questionAbout({ paths, granted, document, leftovers = [] }: Writing): Question | undefined {
  const [first = ''] = paths;
  if (document) {
    const disk = readOnDisk(first);
    if (stateOf({ text: document.text, base: { stamp: document.base }, disk }) !== 'conflict') return undefined;
    return {
      title: 'Replace the version on disk?',
      text: `${basename(first)} has changed on disk since your edits began. Saving erases that change. To keep both, cancel and save under another name.`,
      labels: ['Replace'],
    };
  }
  const taken = paths.filter((path) => path !== granted && existsSync(path));
  const replaced = `${namesOf(taken)} already ${taken.length > 1 ? 'exist' : 'exists'} in ${dirname(first)}, and would be replaced.`;
  if (leftovers.length > 0) {
    const others = `The folder also holds ${namesOf(leftovers)}, from an earlier series of this name. Keeping both may mix two figures.`;
    return {
      title: 'Replace the series?',
      text: taken.length > 0 ? `${replaced} ${others}` : others,
      labels: ['Keep the others', REMOVE],
    };
  }
  if (taken.length === 0) return undefined;
  return {
    title: `Replace ${taken.length > 1 ? `${taken.length} files` : 'the file'}?`,
    text: replaced,
    labels: ['Replace'],
  };
}

function namesOf(paths: readonly string[]): string {
  const names = paths.map((path) => basename(path));
  if (names.length > MOST_NAMED) return `${names.length} files from ${names[0]} to ${names.at(-1)}`;
  return new Intl.ListFormat('en').format(names);
}
