/** Expands the macro calls that stand among the items of a module or the statements of a block. */
import { outermostCall } from '../../base/span';
import { stringOf } from '../expand/attributes';
import type { Item, Statement } from '../syntax/ast';
import { declareItems, declareStatements } from './declare-items';
import { reportsCycle } from './declare-modules';
import { folderOf, folderOwner, joinPath } from './module-files';
import type { Cursor, Entry, Invocation, ItemTable } from './tables';

/** The compiler's own macros that are items, and declare no name. */
const NAMELESS_ITEM_MACROS = ['compile_error', 'global_asm'];

/** Expands what can be expanded in a table, in source order. */
export function expandInvocations(table: ItemTable): void {
  if (table.macroCalls !== 'pending') return;
  const { loader } = table.cursor.scope.crate;
  const isFinal = loader.isIdle;
  if (!isFinal && table.triedAt === loader.progress) return;

  table.macroCalls = 'expanding';
  let settled: boolean;
  // A later call may define the macro that an earlier one names by its path.
  do {
    table.triedAt = loader.progress;
    settled = loader.nested(() => expandEntries(table.cursor.entries)) ?? false;
  } while (!settled && table.triedAt !== loader.progress);
  table.macroCalls = settled || isFinal ? 'settled' : 'pending';
}

/** Says whether every call is settled. */
function expandEntries(entries: readonly Entry[]): boolean {
  let settled = true;
  for (const entry of entries) {
    if (entry.kind !== 'invocation') continue;
    if (!entry.settled) attempt(entry);
    const outputSettled = !entry.output || expandEntries(entry.output.entries);
    settled &&= entry.settled && outputSettled;
  }
  return settled;
}

function attempt(invocation: Invocation): void {
  const { scope, call, statement } = invocation;
  const { loader } = scope.crate;
  const output: Cursor = { scope: { ...scope, macroDepth: scope.macroDepth + 1 }, entries: [] };
  const expanded = loader.macros.expand(scope, call, statement ? 'statements' : 'items');
  scope.table.gaps.delete(invocation);
  invocation.settled = expanded.kind !== 'unresolved';

  if (expanded.kind === 'expanded') {
    if (statement) declareStatements(output, endedLike(statement, expanded.node as readonly Statement[]));
    else declareItems(output, expanded.node as readonly Item[]);
  } else if (expanded.kind !== 'builtin') {
    scope.table.gaps.set(invocation, expanded.reason);
    return;
  } else if (statement || NAMELESS_ITEM_MACROS.includes(expanded.name)) {
    return;
  } else if (expanded.name !== 'include' || !include(invocation, output)) {
    scope.table.gaps.set(invocation, `the output of \`${expanded.name}!\` is not known`);
    return;
  }
  invocation.output = output;
  loader.progress++;
}

/** The call's semicolon belongs to the last statement of its output. */
function endedLike({ semicolon }: { semicolon: boolean }, statements: readonly Statement[]): readonly Statement[] {
  const last = statements.at(-1);
  return semicolon && last && 'semicolon' in last ? [...statements.slice(0, -1), { ...last, semicolon }] : statements;
}

/** A file that is not there may be one that a build script writes, so it is no error. */
function include({ call, scope }: Invocation, output: Cursor): boolean {
  const path = stringOf(call.body.trees[0]);
  if (path === undefined) return false;
  const { file, folder } = folderOwner(joinPath(folderOf(outermostCall(call.span).file), path));
  const parsed = reportsCycle(scope, file, call.span) ? undefined : scope.crate.parse(file);
  if (!parsed) return false;
  output.scope = { ...output.scope, folder, fileStack: [...scope.fileStack, file] };
  declareItems(output, parsed.items);
  return true;
}
