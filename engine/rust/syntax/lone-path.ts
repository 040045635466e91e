import type * as ast from './ast';

/** The path that is this one name. */
export function pathOf(name: ast.Ident): ast.Path {
  return { global: false, segments: [name], span: name.span };
}
