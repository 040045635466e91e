/** Where the file of a `mod name;` is looked for. */

export interface ModuleFolder {
  /** What `#[path]` is relative to. Empty, or ends with `/`. */
  readonly base: string;
  /** Where files named after their module are: `a/` for the modules of both `a/mod.rs` and `a.rs`. */
  readonly children: string;
  /** A root such as `ast.rs` may be one file of a larger crate, opened by itself, with its modules in `ast/`. */
  readonly fallback?: string | undefined;
}

export interface ModuleFile {
  readonly file: string;
  readonly folder: ModuleFolder;
}

export function folderOf(file: string): string {
  return file.slice(0, file.lastIndexOf('/') + 1);
}

export function joinPath(folder: string, path: string): string {
  const relative = path.replaceAll('\\', '/');
  if (/^([A-Za-z]:)?\//.test(relative)) return relative;
  const parts = folder.split('/').slice(0, -1);
  for (const part of relative.split('/')) {
    if (part === '..' && !['', '.', '..'].includes(parts.at(-1) ?? '')) parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** A file whose modules stand beside it: `mod.rs`, or one named by `#[path]` or `include!`. */
export function folderOwner(file: string): ModuleFile {
  return { file, folder: { base: folderOf(file), children: folderOf(file) } };
}

export function rootFile(file: string): ModuleFile {
  const fallback = /(^|\/)(lib|main|mod)\.rs$/.test(file) ? undefined : `${file.replace(/\.rs$/, '')}/`;
  return { file, folder: { ...folderOwner(file).folder, fallback } };
}

export function inlineFolder(around: ModuleFolder, name: string, path: string | undefined): ModuleFolder {
  const base = path === undefined ? `${around.children}${name}/` : `${joinPath(around.base, path)}/`;
  return base === '/' ? { base: '', children: '' } : { base, children: base };
}

/** The two files that may hold the module `name`. */
export function candidateFiles(children: string, name: string): ModuleFile[] {
  return [
    { file: `${children}${name}.rs`, folder: { base: children, children: `${children}${name}/` } },
    folderOwner(`${children}${name}/mod.rs`),
  ];
}
