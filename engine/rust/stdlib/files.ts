const FILES = import.meta.glob<string>('./rust/**/*.rs', { query: '?raw', import: 'default', eager: true });

/** The text of one file of std's declarations, as in `readStdFile('collections/hash_map.rs')`. */
export function readStdFile(path: string): string | undefined {
  return FILES[`./rust/${path}`];
}

export function readAllStdFiles(): readonly string[] {
  return Object.values(FILES);
}
