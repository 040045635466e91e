export interface TreeEntry {
  readonly name: string;
  readonly path: string;
  /** Empty for a file. */
  readonly children: readonly TreeEntry[];
}

/** Paths as a tree, folders first, starting inside the deepest folder that holds them all. */
export function treeOf(files: readonly string[]): readonly TreeEntry[] {
  let entries = entriesAt(
    0,
    files.map((file) => file.split('/')),
  );
  while (entries.length === 1 && entries[0]?.children.length) entries = entries[0].children;
  return entries;
}

function entriesAt(depth: number, paths: readonly (readonly string[])[]): readonly TreeEntry[] {
  const groups = new Map<string, (readonly string[])[]>();
  for (const parts of paths) {
    const name = parts[depth];
    if (name !== undefined && !groups.get(name)?.push(parts)) groups.set(name, [parts]);
  }
  const isFile = (entry: TreeEntry): number => Number(entry.children.length === 0);
  return [...groups]
    .map(([name, group]) => ({
      name,
      path: group[0]?.slice(0, depth + 1).join('/') ?? name,
      children: entriesAt(depth + 1, group),
    }))
    .sort((a, b) => isFile(a) - isFile(b) || a.name.localeCompare(b.name));
}
