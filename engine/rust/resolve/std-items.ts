import type { Outline, Stretch } from '../stdlib/outline';
import { declareItems } from './declare-items';
import { placeItem } from './define-items';
import type { ImplDef } from './definitions';
import { defineImpl } from './members';
import type { Cursor } from './tables';

/** The items of one of std's modules, each of which enters the module's table when it is first asked for. */
export class StdItems {
  private readonly declared = new Set<Stretch>();
  private readonly impls = new Map<string, readonly ImplDef[]>();

  constructor(
    private readonly outline: Outline,
    private readonly cursor: Cursor,
  ) {}

  /** In source order, whichever have been declared so far. */
  names(): string[] {
    return [...this.outline.named.keys()];
  }

  declare(name: string): void {
    for (const stretch of this.outline.stretchesNamed(name)) {
      if (this.declared.has(stretch)) continue;
      declareItems(this.cursor, this.outline.parse(stretch));
      this.declared.add(stretch);
    }
  }

  allImpls(): ImplDef[] {
    return [...this.outline.impls.keys()].flatMap((trait) => this.implsOf(trait));
  }

  implsOf(trait: string): readonly ImplDef[] {
    let impls = this.impls.get(trait);
    if (!impls) {
      const items = (this.outline.impls.get(trait) ?? []).flatMap((stretch) => this.outline.parse(stretch));
      impls = items.flatMap((item) => {
        const placement = placeItem(item, this.cursor.scope);
        return placement && item.kind === 'impl' ? defineImpl(item, placement) : [];
      });
      this.impls.set(trait, impls);
    }
    return impls;
  }
}
