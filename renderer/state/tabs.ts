/** A source's files are its tabs. */
import type { Source } from '../contract/source';

/** The source with one of its files under a new name. */
export function renamed(source: Source, from: string, to: string): Source {
  const rename = (file: string): string => (file === from ? to : file);
  const renameRoots = (externs: Source['externs']): Source['externs'] =>
    Object.fromEntries(Object.entries(externs).map(([name, file]) => [name, rename(file)]));
  const crates = Object.entries(source.crates ?? {}).map(([root, { externs, ...settings }]) => [
    rename(root),
    { ...settings, externs: externs && renameRoots(externs) },
  ]);
  return {
    ...source,
    file: rename(source.file),
    root: source.root && rename(source.root),
    texts: Object.fromEntries(Object.entries(source.texts).map(([file, text]) => [rename(file), text])),
    externs: renameRoots(source.externs),
    crates: source.crates && Object.fromEntries(crates),
    typeHints: source.typeHints.map((hint) => ({ ...hint, file: rename(hint.file) })),
  };
}

/** The source with a tab closed. Where that was the file being explained, another of its crate takes over. */
export function without(source: Source, closed: string): Source {
  const { [closed]: _text, ...texts } = source.texts;
  const externs = Object.entries(source.externs).filter(([, file]) => file !== closed);
  const next = Object.keys(texts).find((file) => externs.every(([, other]) => other !== file));
  return {
    ...source,
    file: source.file === closed ? (next ?? closed) : source.file,
    texts,
    externs: Object.fromEntries(externs),
  };
}
