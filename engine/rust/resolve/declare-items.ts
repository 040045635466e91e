/** Enters items into their module's or block's table. Nothing is looked up or expanded yet. */
import { attributeWords, hasAttribute } from '../expand/attributes';
import type * as ast from '../syntax/ast';
import { childModule } from './declare-modules';
import { defineAdt, headerOf, placeItem, type Placement } from './define-items';
import type { AssociatedDef, MacroDef } from './definitions';
import { defineImpl, defineTrait } from './members';
import { discriminantBodies, testBody } from './supplementary';
import { NAMESPACES, type Binding, type Cursor, type Import, type Invocation, type MacroChain } from './tables';

export function declareItems(cursor: Cursor, items: readonly ast.Item[]): void {
  for (const item of items) {
    const placement = placeItem(item, cursor.scope);
    if (placement) declareItem(cursor, item, placement);
    else passOver(cursor, item);
  }
}

function passOver({ scope, entries }: Cursor, item: ast.Item): void {
  const test = testBody(item, scope);
  if (test) entries.push(test);
  const mark = item.attributes.find((attribute) => attributeWords([attribute], 'cfg').includes('test'));
  if (mark && (item.kind === 'mod' || item.kind === 'fn'))
    scope.crate.testCode.push({ mark: mark.span, span: item.span });
}

export function declareStatements(cursor: Cursor, statements: readonly ast.Statement[]): void {
  const { cfg } = cursor.scope.crate;
  for (const written of statements) {
    if (!cfg.isEnabled(written.attributes)) continue;
    if (written.kind === 'expr' && !cfg.isEnabled(written.expr.attributes ?? [])) continue;
    if (written.kind === 'item' && !cfg.isEnabled(written.item.attributes)) continue;
    const statement =
      written.attributes.length === 0 ? written : { ...written, attributes: cfg.applied(written.attributes) };
    if (statement.kind === 'macro') {
      declareInvocation(cursor, statement.call, statement);
      continue;
    }
    if (statement.kind === 'item') declareItems(cursor, [statement.item]);
    cursor.entries.push({ kind: 'statement', statement });
  }
}

function declareItem(cursor: Cursor, item: ast.Item, placement: Placement): void {
  const { scope, visibility, attributes, procedural } = placement;
  const { table, crate } = scope;
  if (procedural) table.gaps.set(item, `the macro \`${procedural.written}\` may declare it`);

  switch (item.kind) {
    case 'fn':
    case 'const':
    case 'static':
    case 'alias': {
      const def = { ...headerOf(item, placement), kind: item.kind } as AssociatedDef;
      table.declare(def.kind === 'alias' ? 'type' : 'value', def.name, { def, visibility });
      if (def.kind !== 'alias') cursor.entries.push(def);
      return;
    }
    case 'struct':
    case 'union':
    case 'enum':
      return declareAdt(cursor, item, placement);
    case 'trait': {
      const def = defineTrait(item, placement);
      table.declare('type', def.name, { def, visibility });
      cursor.entries.push(def);
      return;
    }
    case 'impl': {
      const def = defineImpl(item, placement);
      if (!crate.isStd) crate.loader.impls.push(def);
      crate.changes++;
      cursor.entries.push(def);
      return;
    }
    case 'mod': {
      const def = childModule({ ...item.name, crate, visibility, attributes }, scope, item);
      table.declare('type', def.name, { def, visibility });
      cursor.entries.push(def);
      if (crate.isStd) return;
      crate.modules.push(def);
      return passMacros(cursor, def);
    }
    case 'use':
      return declareUse(item.tree, { global: false, segments: [], span: item.span }, placement);
    case 'extern-crate':
      return declareExternCrate(item, placement);
    case 'extern-block':
      return declareItems(cursor, item.items);
    case 'macro-rules':
      return declareMacro(cursor, item, placement);
    case 'macro':
      return declareInvocation(cursor, item.call);
    case 'error':
      return declareBroken(item, placement);
  }
}

/** An attribute macro may add or remove variants and fields, so a type under one is known by name alone. */
function declareAdt(cursor: Cursor, item: ast.ItemOf<'struct' | 'union' | 'enum'>, placement: Placement): void {
  const { scope, visibility, procedural } = placement;
  const { name } = item.name;
  const def = procedural?.replacesItem ? undefined : defineAdt(item, placement);
  const replaced = { reason: `the macro \`${procedural?.written}\` may change \`${name}\``, visibility };
  scope.table.declare('type', name, def ? { def, visibility } : replaced);
  if (def && !scope.crate.isStd) cursor.entries.push(...discriminantBodies(def.variants, scope));
  if (item.kind !== 'struct' || item.shape === 'struct') return;
  const body = def?.variants[0];
  scope.table.declare('value', name, body ? { def: body, visibility } : replaced);
}

function declareBroken(item: ast.ItemOf<'error'>, { scope: { table } }: Placement): void {
  table.gaps.set(item, 'an item with a syntax error may declare it');
  if (!item.name) return;
  const { name } = item.name;
  const binding = { reason: `\`${name}\` has a syntax error`, visibility: 'public' } as const;
  for (const namespace of NAMESPACES) table.declare(namespace, name, binding);
}

function declareUse(tree: ast.UseTree, outer: ast.Path, placement: Placement): void {
  const { scope, visibility, attributes } = placement;
  const { table } = scope;
  const segments = [...outer.segments, ...tree.prefix.segments];
  const typeOnly = tree.kind === 'name' && segments.length > 1 && segments.at(-1)?.name === 'self';
  if (typeOnly) segments.pop();
  const path = { global: outer.global || tree.prefix.global, segments, span: tree.span };
  if (tree.kind === 'group') return tree.trees.forEach((inner) => declareUse(inner, path, placement));

  const leaf: Import = { path, scope, visibility, typeOnly, attempts: {} };
  if (tree.kind === 'name') {
    const name = (tree.rename ?? segments.at(-1))?.name ?? '_';
    const namesakes = table.imports.get(name);
    if (namesakes) namesakes.push(leaf);
    else table.imports.set(name, [leaf]);
  } else if (hasAttribute(attributes, 'prelude_import')) scope.crate.preludeImport = leaf;
  else table.globs.push(leaf);
}

function declareExternCrate(item: ast.ItemOf<'extern-crate'>, { scope, visibility, attributes }: Placement): void {
  const { crate, table } = scope;
  const target = item.name.name === 'self' ? crate : crate.dependency(item.name.name);
  const { name } = item.rename ?? item.name;
  const binding: Binding = target
    ? { def: target.root, visibility }
    : { reason: `the crate \`${item.name.name}\` is not available`, visibility };
  table.declare('type', name, binding);
  if (scope.module !== crate.root || scope.parent) return;
  crate.externPrelude.set(name, binding);
  if (hasAttribute(attributes, 'macro_use')) {
    crate.macroUses.push({ crate: target, only: attributeWords(attributes, 'macro_use') });
  }
}

function declareMacro(cursor: Cursor, item: ast.ItemOf<'macro-rules'>, placement: Placement): void {
  const { crate, table } = placement.scope;
  const isExported = hasAttribute(placement.attributes, 'macro_export');
  const visibility = item.modern ? placement.visibility : isExported ? 'public' : crate.root;
  const def: MacroDef = { kind: 'macro', ...headerOf(item, { ...placement, visibility }) };
  if (item.modern) return table.declare('macro', def.name, { def, visibility });
  crate.loader.macrosDeclared++;
  if (isExported) crate.changes++;
  if (isExported && !crate.exportedMacros.has(def.name)) crate.exportedMacros.set(def.name, def);
  passMacros(cursor, def);
}

function declareInvocation(cursor: Cursor, call: ast.MacroCall, statement?: Invocation['statement']): void {
  const { scope } = cursor;
  const invocation: Invocation = { kind: 'invocation', call, scope, statement, settled: false };
  if (scope.table.macroCalls === 'settled') scope.table.macroCalls = 'pending';
  cursor.entries.push(invocation);
  passMacros(cursor, invocation);
}

function passMacros(cursor: Cursor, link: MacroChain['link']): void {
  cursor.scope = { ...cursor.scope, macros: { link, previous: cursor.scope.macros, answers: undefined } };
}
