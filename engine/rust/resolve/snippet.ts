import type * as ast from '../syntax/ast';
import type { FnDef } from './definitions';
import type { LexicalScope } from './tables';

/** The function that nobody wrote around a file's loose statements. No path names it, and it may return anything. */
export function snippetFunction(statements: readonly ast.Statement[], scope: LexicalScope): FnDef | undefined {
  const first = statements[0];
  const last = statements.at(-1);
  if (!first || !last) return undefined;
  const span = { ...first.span, hi: last.span.hi };
  const name = { name: 'snippet', span: { ...span, hi: span.lo } };
  return {
    kind: 'fn',
    ...name,
    crate: scope.crate,
    visibility: scope.module,
    attributes: [],
    enclosingAttributes: scope.enclosingAttributes,
    scope,
    item: {
      kind: 'fn',
      name,
      span,
      attributes: [],
      visibility: { kind: 'inherited' },
      generics: { params: [], predicates: [] },
      hasSelf: false,
      params: [],
      output: { kind: 'infer', span: name.span },
      async: false,
      unsafe: false,
      body: { statements, span },
    },
  };
}
