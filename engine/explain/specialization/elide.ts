import type { Action, ViewOptions } from '../view';
import type { Gap } from './data';

export interface Elision {
  readonly count: number;
  /** A list of up to `whole` items is shown whole. Of a longer one, the first `head` are. */
  readonly whole: number;
  readonly head: number;
  /** These are shown wherever they stand. */
  readonly keep?: Iterable<number> | undefined;
  /** Names the list. A gap that is opened goes into `options.expanded` under this name. Without it, gaps stay shut. */
  readonly opens?: { readonly name: string; readonly options: ViewOptions } | undefined;
}

/** How many items opening a gap shows. */
const PAGE = 10;

/** The positions of a long list that are shown, with a gap for each run of others. */
export function elide({ count, whole, head, keep = [], opens }: Elision): (number | Gap)[] {
  const kept = [...keep, count].sort((a, b) => a - b);
  const shown: (number | Gap)[] = [];
  let showUntil = count <= whole ? count : head;
  for (let position = 0; position < count;) {
    const nextKept = kept.find((each) => each >= position) ?? count;
    const id = `${opens?.name} from ${position}`;
    if (opens?.options.expanded?.includes(id)) showUntil = Math.max(showUntil, position + PAGE);
    // A gap of one would take as much room as the item.
    if (position < showUntil || nextKept - position < 2) shown.push(position++);
    else {
      shown.push({ kind: 'gap', count: nextKept - position, action: opens && toggled(opens.options, id, true) });
      position = nextKept;
    }
  }
  return shown;
}

export function toggled({ expanded = [], collapsed = [] }: ViewOptions, id: string, open: boolean): Action {
  const [opened, closed] = [expanded.filter((each) => each !== id), collapsed.filter((each) => each !== id)];
  (open ? opened : closed).push(id);
  return { kind: 'options', set: { expanded: opened, collapsed: closed } };
}
