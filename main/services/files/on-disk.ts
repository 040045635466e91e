import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import type { OnDisk } from '../../../renderer/contract/document';
import { readTextFile, TextFileError } from './text-files';

/** A file that is there but cannot be read is not gone: someone's work may be in it. */
export function readOnDisk(file: string): OnDisk {
  try {
    const { text } = readTextFile(file);
    return { kind: 'text', stamp: digestOf(text), text };
  } catch (error) {
    if (!(error instanceof TextFileError)) throw error;
    if (error.problem === 'missing') return { kind: 'gone' };
    return { kind: 'unreadable', stamp: versionOf(file), reason: error.message.replace(file, 'It') };
  }
}

/** Changes whenever the file does, and is found without reading it. */
export function versionOf(file: string): string {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
  } catch {
    return 'unreadable';
  }
}

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
