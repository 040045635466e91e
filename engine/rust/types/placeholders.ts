/** In std's declarations, `impl Add for Int` stands for one impl for each integer type. */
import type * as ast from '../syntax/ast';
import { INTEGERS } from './integers';
import type { Ty } from './ty';

export interface NumberFamily {
  readonly restriction: 'int' | 'float';
  readonly signed?: boolean;
}

export const PLACEHOLDERS: ReadonlyMap<string, NumberFamily> = new Map([
  ['Int', { restriction: 'int' }],
  ['Signed', { restriction: 'int', signed: true }],
  ['Unsigned', { restriction: 'int', signed: false }],
  ['Float', { restriction: 'float' }],
]);

/** The placeholders in an impl's header, which act as its generic parameters. */
export function placeholdersOf(impl: ast.ItemOf<'impl'>): ast.GenericParam[] {
  const found = new Map<string, ast.GenericParam>();
  const visitPath = ({ segments }: ast.Path): void => {
    for (const { name, span, generics } of segments) {
      if (PLACEHOLDERS.has(name)) found.set(name, { name, span });
      generics?.args.forEach(visit);
    }
  };
  const visit = (type: ast.Type): void => {
    if (type.kind === 'path') visitPath(type.path);
    else if ('target' in type) visit(type.target);
    else if ('element' in type) visit(type.element);
    else if (type.kind === 'tuple') type.elements.forEach(visit);
  };
  visit(impl.selfType);
  if (impl.trait) visitPath(impl.trait);
  return [...found.values()];
}

/** False where an integer type has the wrong sign for the placeholder of this name. */
export function fitsPlaceholder(name: string, ty: Ty): boolean {
  const signed = PLACEHOLDERS.get(name)?.signed;
  return signed === undefined || ty.kind !== 'int' || INTEGERS[ty.name].signed === signed;
}
