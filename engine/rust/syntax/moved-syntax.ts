import type { Span } from '../../base/span';

type Node = Readonly<Record<string, unknown>>;

/**
 * Syntax as it stands once the text has grown at an offset. What lies wholly before that is shared. The inside of a
 * block or a table is copied only when it is read, since after most edits few are.
 */
export function movedSyntax<Syntax>(syntax: Syntax, from: number, growth: number): Syntax {
  const at = (offset: number): number => (offset >= from ? offset + growth : offset);

  function move(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.length > 0 ? value.map(move) : value;
    if ('lo' in value) return moveSpan(value as Span);
    const node = value as Node;
    if (node.span && (node.span as Span).hi < from) return node;
    const later = 'statements' in node ? 'statements' : node.table ? 'elements' : node.deferred ? 'trees' : undefined;
    const copy: Record<string, unknown> = {};
    // A literal holds no span.
    for (const key in node) if (key !== later) copy[key] = key === 'literal' ? node[key] : move(node[key]);
    if (!later) return copy;
    let inside: unknown;
    return Object.defineProperty(copy, later, { enumerable: true, get: () => (inside ??= move(node[later])) });
  }

  function moveSpan({ file, lo, hi }: Span): Span {
    return { file, lo: at(lo), hi: at(hi) };
  }

  return growth === 0 ? syntax : (move(syntax) as Syntax);
}
