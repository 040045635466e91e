import type { Span } from '../../base/span';

type Node = Readonly<Record<string, unknown>>;

/**
 * Syntax as it stands once the text has grown at an offset. What lies wholly before that is shared. The parts of a
 * function, a block or a table are copied only when they are read, since after most edits few are.
 */
export function movedSyntax<Syntax>(syntax: Syntax, from: number, growth: number): Syntax {
  const at = (offset: number): number => (offset >= from ? offset + growth : offset);

  function move(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.length > 0 ? value.map(move) : value;
    if ('lo' in value) return moveSpan(value as Span);
    const node = value as Node;
    if (node.span && (node.span as Span).hi < from) return node;
    if (node.kind === 'fn' || 'statements' in node || node.table || node.deferred) return movedOnReading(node);
    const copy: Record<string, unknown> = {};
    // A literal holds no span.
    for (const key in node) copy[key] = key === 'literal' ? node[key] : move(node[key]);
    return copy;
  }

  function movedOnReading(node: Node): Node {
    const parts: Record<string, unknown> = {};
    return new Proxy(node, { get: (_, key: string) => (parts[key] ??= move(node[key])) });
  }

  function moveSpan({ file, lo, hi }: Span): Span {
    return { file, lo: at(lo), hi: at(hi) };
  }

  return growth === 0 ? syntax : (move(syntax) as Syntax);
}
