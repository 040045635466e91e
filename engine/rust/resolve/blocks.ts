import { hasAttribute } from '../expand/attributes';
import type * as ast from '../syntax/ast';
import { bodiesAmong } from './bodies';
import { declareStatements } from './declare-items';
import type { BodyDef } from './definitions';
import { expandInvocations } from './invocations';
import type { OpenedBlock } from './program';
import { flatEntries, ItemTable, type LexicalScope } from './tables';

const NO_BODIES: readonly BodyDef[] = [];

export function openBlock(parent: LexicalScope, block: ast.Block, owner: BodyDef): OpenedBlock {
  const { statements } = block;
  const isTest = owner.kind === 'fn' && owner.item.body === block && hasAttribute(owner.attributes, 'test');
  if (!isTest && statements.every(isPlain)) return { scope: parent, statements, bodies: NO_BODIES };
  const known = parent.module.openedBlocks.get(block);
  if (known) return known;

  const enclosingAttributes = (): readonly (readonly ast.Attribute[])[] => [
    owner.attributes,
    ...owner.enclosingAttributes(),
  ];
  const table = new ItemTable({ ...parent, parent, enclosingAttributes, currentTrait: undefined });
  declareStatements(table.cursor, statements);
  expandInvocations(table);

  const entries = flatEntries(table.cursor.entries);
  const written = entries.flatMap((entry) => ('statement' in entry && entry.statement ? [entry.statement] : []));
  // A test keeps its scope, by which the macro calls in it are known to be a test's.
  const declaresNothing = !isTest && table.gap === undefined && written.every(({ kind }) => kind !== 'item');
  const opened = {
    scope: declaresNothing ? parent : table.cursor.scope,
    statements: written,
    bodies: bodiesAmong(entries),
  };
  parent.module.openedBlocks.set(block, opened);
  return opened;
}

function isPlain(statement: ast.Statement): boolean {
  if (statement.attributes.length > 0) return false;
  return statement.kind === 'let' || (statement.kind === 'expr' && !statement.expr.attributes?.length);
}
