/** Traits and impls, whose members are listed when first asked for. */
import type * as ast from '../syntax/ast';
import { defineAssociable, headerOf, placeItem, type Placement } from './define-items';
import type { AssociatedDef, Def, ImplDef, Members, TraitDef } from './definitions';
import { resolvePath } from './paths';
import type { LexicalScope } from './tables';

interface MemberList {
  readonly members: AssociatedDef[];
  known: boolean;
}

export function defineTrait(item: ast.ItemOf<'trait'>, placement: Placement): TraitDef {
  const trait: TraitDef = {
    kind: 'trait',
    ...headerOf(item, placement),
    ...lazyMembers(() => listMembers(trait, placement, () => trait)),
  };
  return trait;
}

export function defineImpl(item: ast.ItemOf<'impl'>, placement: Placement): ImplDef {
  const { scope } = placement;
  const implemented = (): Def | undefined => {
    const resolution = item.trait && resolvePath(scope, item.trait, 'type');
    return resolution?.kind === 'found' ? resolution.def : undefined;
  };
  const impl: ImplDef = { kind: 'impl', item, scope, ...lazyMembers(() => listMembers(impl, placement, implemented)) };
  return impl;
}

function lazyMembers(list: () => MemberList): Members {
  let listed: MemberList | undefined;
  return { members: () => (listed ??= list()).members, membersKnown: () => (listed ??= list()).known };
}

function listMembers(owner: ImplDef | TraitDef, placement: Placement, currentTrait: () => Def | undefined): MemberList {
  const { scope: around, attributes } = placement;
  const list: MemberList = { members: [], known: !placement.procedural };
  const hasOwnVisibility = owner.kind === 'impl' && !owner.item.trait;

  const add = (items: readonly ast.Item[], scope: LexicalScope): void => {
    for (const item of items) {
      const member = placeItem(item, scope);
      if (!member) continue;
      if (item.kind === 'fn' || item.kind === 'const' || item.kind === 'alias') {
        const visibility = hasOwnVisibility ? member.visibility : 'public';
        list.members.push(defineAssociable(item, { ...member, visibility, owner }));
        if (member.procedural) list.known = false;
        continue;
      }
      const output = item.kind === 'macro' && scope.crate.loader.macros.expand(scope, item.call, 'associated-items');
      if (output && output.kind === 'expanded') add(output.node, { ...scope, macroDepth: scope.macroDepth + 1 });
      else list.known = false;
    }
  };
  add(owner.item.items, {
    ...around,
    currentTrait,
    enclosingAttributes: () => [attributes, ...around.enclosingAttributes()],
  });
  return list;
}
