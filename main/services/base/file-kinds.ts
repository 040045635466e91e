export interface FileKind {
  /** Such as `Rust source`. */
  readonly name: string;
  /** Without the dot. */
  readonly extensions: readonly string[];
}

export const RUST_FILE: FileKind = { name: 'Rust source', extensions: ['rs'] };
export const STUDY_FILE: FileKind = { name: 'Matchscope study', extensions: ['matchscope'] };
export const OPENABLE_FILE: FileKind = { name: 'Rust source, study or talk', extensions: ['rs', 'matchscope', 'talk'] };

export function isOfKind(path: string, { extensions }: FileKind): boolean {
  return extensions.some((extension) => path.toLowerCase().endsWith(`.${extension}`));
}

export function withExtension(path: string, kind: FileKind): string {
  return isOfKind(path, kind) ? path : `${path}.${kind.extensions[0]}`;
}
