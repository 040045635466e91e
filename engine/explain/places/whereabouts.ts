/** Where a place lies within the matched value, so that two places can be asked whether they share bytes. */
import { pathTo } from '../../checks/places/empty-cases';
import { lengthOf, type Ty } from '../../rust/types/ty';
import type { Column } from '../../usefulness/matrix';
import { fieldLayouts, UnknownLayout, type Extent } from '../../values/layout/layout';
import type { Layouts } from '../../values/layout/layout-of';

interface Turn {
  readonly name: string;
  /** Another turn from the same place may lead to the same bytes. */
  readonly mayAlias: boolean;
  readonly isUnionField: boolean;
}

export interface Whereabouts {
  /** Names the pointers that lead to its allocation. It is empty within the matched place itself. */
  readonly allocation: string;
  readonly turns: readonly Turn[];
  /** Absent where a layout on the way is not known. */
  readonly offset: number | undefined;
  readonly type: Ty;
}

export function whereaboutsOf(layouts: Layouts, place: Column<Ty>): Whereabouts {
  let at: Omit<Whereabouts, 'type'> = { allocation: '', turns: [], offset: 0 };
  for (const { column, ctor, index } of pathTo(place)) {
    const { type } = column;
    if (ctor.kind === 'ref' || ctor.kind === 'deref') {
      at = { allocation: `${at.allocation}${at.turns.map(({ name }) => name).join('/')}*`, turns: [], offset: 0 };
      continue;
    }
    const found = layouts.find(type);
    const layout = found instanceof UnknownLayout ? undefined : found;
    const isUnionField = type.kind === 'adt' && type.def.flavor === 'union';
    let turn: Turn;
    let step: number | undefined;
    if (ctor.kind === 'slice') {
      const length = type.kind === 'array' ? lengthOf(type) : undefined;
      const position = index < ctor.prefix ? index : (length ?? 0) + index - ctor.prefix - ctor.suffix;
      turn = { name: String(position), mayAlias: length === undefined, isUnionField };
      step = layout?.shape.kind === 'array' ? position * layout.shape.element.size : undefined;
    } else {
      const variant = ctor.kind === 'variant' ? ctor.index : 0;
      turn = { name: `${variant}.${index}`, mayAlias: isUnionField, isUnionField };
      step = layout && fieldLayouts(layout, variant)[index]?.offset;
    }
    const offset = at.offset === undefined || step === undefined ? undefined : at.offset + step;
    at = { ...at, turns: [...at.turns, turn], offset };
  }
  return { ...at, type: place.type };
}

/** Of the whole place, or of its tag alone. Undefined where that is not known. */
export function extentOf(layouts: Layouts, { offset, type }: Whereabouts, part?: 'tag'): Extent | undefined {
  const layout = layouts.find(type);
  if (offset === undefined || layout instanceof UnknownLayout) return undefined;
  if (!part) return { offset, size: layout.size };
  const tag = layout.shape.kind === 'enum' ? layout.shape.tag : undefined;
  return { offset: offset + (tag?.offset ?? 0), size: tag?.size ?? 0 };
}
