import type { Ident, Path, UseTree } from '../ast';
import type { Parser } from '../parser';
import { parsePath } from './paths';

export function parseUseTree(p: Parser): UseTree {
  const start = p.here;
  let prefix: Path;
  const afterRoot = p.peekText(p.at('::') ? 1 : 0);
  if (afterRoot === '{' || afterRoot === '*') prefix = { global: p.eat('::'), segments: [], span: start };
  else {
    prefix = parseImportPath(p);
    if (!p.eat('::')) return { kind: 'name', prefix, rename: parseRename(p), span: p.since(start) };
  }
  if (p.eat('*')) return { kind: 'glob', prefix, span: p.since(start) };
  return { kind: 'group', prefix, trees: p.list('{', parseUseTree), span: p.since(start) };
}

function parseImportPath(p: Parser): Path {
  return p.atKind('fragment') ? p.inside(() => parsePath(p, 'type')) : parsePath(p, 'module');
}

export function parseRename(p: Parser): Ident | undefined {
  if (!p.eat('as')) return undefined;
  return p.at('_') ? p.word() : p.name();
}
