import { expect, test } from 'vitest';
import { isWithin } from './workspace';

test.each(['/home/app', 'C:/app', '//wsl$/Debian/app'])(
  'the folder %s holds the Rust below it, and no more',
  (folder) => {
    const holds = (path: string) => isWithin({ files: [], folders: [folder] }, folder + path);
    expect(['/src/lib.rs', '/src/../build.rs'].filter(holds)).toHaveLength(2);
    expect(['/.env', '/../other.rs', '\\..\\other.rs', '-other/lib.rs'].filter(holds)).toEqual([]);
  },
);
