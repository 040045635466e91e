/** How a text in the editor stands to its file. The page and the host share these rules. */
import { fileName } from './studies';

/** What is at a path. A `stamp` is the same whenever the contents are, and only the host makes one. */
export type OnDisk = Readonly<
  | { kind: 'text'; stamp: string; text: string }
  | { kind: 'unreadable'; stamp: string; reason: string }
  | { kind: 'gone' }
>;

/** The version on disk that the edits started from, or that the user agreed to replace. */
export interface Base {
  readonly stamp: string;
  /** A draft keeps the stamp alone. */
  readonly text?: string | undefined;
}

export interface Document {
  readonly text: string;
  readonly base: Base;
  /** As the host last told it. */
  readonly disk: OnDisk;
}

/** In a `conflict`, saving would erase what someone else wrote. */
export type DocumentState = 'saved' | 'edited' | 'gone' | 'conflict';

/** The base of a text that came from no version of its file. */
export const NO_BASE: Base = { stamp: '' };

export function stateOf({ text, base, disk }: Document): DocumentState {
  if (disk.kind === 'gone') return 'gone';
  if (disk.kind === 'text' && disk.text === text) return 'saved';
  return disk.stamp === base.stamp ? 'edited' : 'conflict';
}

/** The user keeps their text, and agrees that saving replaces the version on disk. */
export function keepingOwn({ text, base, disk }: Document): Document {
  if (disk.kind === 'gone') return { text, base, disk };
  return { text, base: { stamp: disk.stamp, text: disk.kind === 'text' ? disk.text : undefined }, disk };
}

/** The text on disk, with no edits. */
export function documentOf(disk: Extract<OnDisk, { kind: 'text' }>): Document {
  return keepingOwn({ text: disk.text, base: NO_BASE, disk });
}

/** A text with no edits follows its file. Any other stays, and keeps its base. */
export function afterDiskChange(document: Document, disk: OnDisk): Document {
  const { text, base } = document;
  const follows = disk.kind === 'text' && (disk.text === text || base.text === text || stateOf(document) === 'saved');
  return follows ? documentOf(disk) : { text, base, disk };
}

/** `written` was saved, and then `disk` was read. The user may have typed meanwhile, and others may have written. */
export function afterSave(document: Document, written: string, disk: OnDisk): Document {
  return disk.kind === 'text' && disk.text === written ? keepingOwn({ ...document, disk }) : { ...document, disk };
}

/** What a launch says of a conflict, on whichever screen it opens. The workbench's banner takes its place. */
export function changedMeanwhile(file: string): string {
  return `${fileName(file)} has changed on disk since your unsaved edits to it. The workbench lets you choose a version.`;
}
