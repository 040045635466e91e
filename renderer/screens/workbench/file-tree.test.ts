import { expect, test } from 'vitest';
import { treeOf } from './file-tree';

test('the tree starts inside the common folder, and lists folders first', () => {
  expect(treeOf(['/c/src/lib.rs', '/c/src/util/mod.rs', '/c/src/ast.rs'])).toEqual([
    { name: 'util', path: '/c/src/util', children: [{ name: 'mod.rs', path: '/c/src/util/mod.rs', children: [] }] },
    { name: 'ast.rs', path: '/c/src/ast.rs', children: [] },
    { name: 'lib.rs', path: '/c/src/lib.rs', children: [] },
  ]);
});
