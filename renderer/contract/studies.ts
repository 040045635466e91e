import type { Edition } from '../../engine/base';
import type { Source, Study } from './source';

/** As a study's step: whichever is last, where the picture is complete. */
export const LAST_STEP = Number.MAX_SAFE_INTEGER;

/** One file under today's rules. */
export function sourceOf(file: string, text: string, edition: Edition = 2024): Source {
  return { file, texts: { [file]: text }, externs: {}, edition, rules: 'stable', typeHints: [] };
}

export function studyOf(source: Source): Study {
  return { source, diagram: 'specialization', options: {}, step: LAST_STEP };
}

/** A file's name, with its folder where the name alone says nothing. */
export function fileLabel(path: string): string {
  return /[^/]+\/mod\.rs$/.exec(path)?.[0] ?? fileName(path);
}

/** The last part of a path. */
export function fileName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

export function rootOf(source: Source): string {
  return source.root ?? source.file;
}
