/** Traits and impls, whose members are listed when first asked for. */
import { outlineOfMembers, type Outline } from '../stdlib/outline';
import type * as ast from '../syntax/ast';
import { headerOf, placeItem, type Placement } from './define-items';
import type { AssociatedDef, Def, ImplDef, Members, TraitDef } from './definitions';
import { resolvePath } from './paths';
import type { LexicalScope } from './tables';

const NONE: readonly AssociatedDef[] = [];

export function defineTrait(item: ast.ItemOf<'trait'>, placement: Placement): TraitDef {
  const trait: TraitDef = {
    kind: 'trait',
    ...headerOf(item, placement),
    ...lazyMembers(() => new MemberList(trait, placement, () => trait)),
  };
  return trait;
}

export function defineImpl(item: ast.ItemOf<'impl'>, placement: Placement): ImplDef {
  const { scope } = placement;
  const implemented = (): Def | undefined => {
    const resolution = item.trait && resolvePath(scope, item.trait, 'type');
    return resolution?.kind === 'found' ? resolution.def : undefined;
  };
  const { members, membersNamed, membersKnown } = lazyMembers(() => new MemberList(impl, placement, implemented));
  const impl: ImplDef = { kind: 'impl', item, scope, members, membersNamed, membersKnown };
  return impl;
}

function lazyMembers(create: () => MemberList): Members {
  let list: MemberList | undefined;
  return {
    members: () => (list ??= create()).all(),
    membersNamed: (name) => (list ??= create()).named(name),
    membersKnown: () => (list ??= create()).known,
  };
}

class MemberList {
  known: boolean;
  private readonly defined: AssociatedDef[] = [];
  private readonly byName = new Map<string, readonly AssociatedDef[]>();
  private readonly scope: LexicalScope;
  /** In std, each member is defined when it is first asked for. */
  private readonly outline: Outline | undefined;

  constructor(
    private readonly owner: ImplDef | TraitDef,
    { scope: around, attributes, procedural }: Placement,
    currentTrait: () => Def | undefined,
  ) {
    this.known = !procedural;
    this.scope = { ...around, currentTrait, enclosingAttributes: () => [attributes, ...around.enclosingAttributes()] };
    this.outline = outlineOfMembers(owner.item);
    this.define(owner.item.items, this.scope);
  }

  all(): readonly AssociatedDef[] {
    return this.outline ? [...this.outline.named.keys()].flatMap((name) => this.named(name)) : this.defined;
  }

  named(name: string): readonly AssociatedDef[] {
    const { outline, byName } = this;
    if (outline && !byName.has(name)) {
      for (const stretch of outline.stretchesNamed(name)) this.define(outline.parse(stretch), this.scope);
    }
    return byName.get(name) ?? NONE;
  }

  private define(items: readonly ast.Item[], scope: LexicalScope): void {
    for (const item of items) {
      const placement = placeItem(item, scope);
      if (!placement) continue;
      if (item.kind === 'fn' || item.kind === 'const' || item.kind === 'alias') {
        this.add(item, placement);
        continue;
      }
      const output = item.kind === 'macro' && scope.crate.loader.macros.expand(scope, item.call, 'associated-items');
      if (output && output.kind === 'expanded')
        this.define(output.node, { ...scope, macroDepth: scope.macroDepth + 1 });
      else this.known = false;
    }
  }

  private add(item: ast.ItemOf<'fn' | 'const' | 'static' | 'alias'>, placement: Placement): void {
    const { owner, byName } = this;
    const visibility = owner.kind === 'impl' && !owner.item.trait ? placement.visibility : 'public';
    const member = { ...headerOf(item, placement), kind: item.kind, visibility, owner } as AssociatedDef;
    this.defined.push(member);
    byName.set(member.name, byName.get(member.name)?.concat(member) ?? [member]);
    if (placement.procedural) this.known = false;
  }
}
