import { remembered } from '../declarations';
import { partsOf } from '../fold';
import type { Ty } from '../ty';

/** The way down to a part of a header: which of its types, then which part of that, and so on. */
type Path = readonly number[];

/** The impls by what their headers have at one path, as places in the list. */
interface Column {
  readonly byHead: Map<unknown, number[]>;
  /** Those that may fit anything there. */
  readonly open: number[];
  filed: number;
}

/** So few are tried one by one. */
const FEW = 8;
const MOST_PATHS = 32;

/** Two types whose heads differ cannot be the same. Undefined for a type that tells nothing apart. */
function headOf(ty: Ty): unknown {
  switch (ty.kind) {
    case 'adt':
      return ty.def;
    case 'int':
    case 'float':
      return ty.name;
    case 'const':
      return ty.value;
    case 'bool':
    case 'char':
    case 'str':
    case 'tuple':
    case 'array':
    case 'slice':
    case 'ref':
    case 'pointer':
      return ty.kind;
    default:
      return undefined;
  }
}

function headAt(types: readonly Ty[], [index = 0, ...rest]: Path): unknown {
  const ty = types[index];
  const head = ty && headOf(ty);
  return ty && head !== undefined && rest.length > 0 ? headAt(partsOf(ty), rest) : head;
}

/** Impls that share a type and a trait, such as thousands of `From<…> for Error`, indexed by their arguments. */
export class ImplList<Impl> {
  readonly all: Impl[] = [];
  private readonly columns = new Map<string, Column>();

  /** A header is the impl's type, then its trait's arguments. */
  constructor(private readonly headerOf: (impl: Impl) => readonly Ty[]) {}

  /** In order, some impls among which are all whose headers unify with `wanted`. */
  mayFit(wanted: readonly Ty[], shallow: (ty: Ty) => Ty): readonly Impl[] {
    let fewest = this.all.length;
    let best: readonly (readonly number[])[] | undefined;
    const queue = wanted.map((ty, index): [Ty, Path] => [ty, [index]]);
    for (const [part, path] of queue) {
      if (fewest <= FEW) break;
      const ty = shallow(part);
      const head = headOf(ty);
      if (head === undefined) continue;
      const { byHead, open } = this.columnAt(path);
      const named = byHead.get(head) ?? [];
      if (named.length + open.length < fewest) [fewest, best] = [named.length + open.length, [named, open]];
      for (const [index, inner] of partsOf(ty).entries())
        if (queue.length < MOST_PATHS) queue.push([inner, [...path, index]]);
    }
    const places = best?.flat().sort((a, b) => a - b);
    return places?.map((place) => this.all[place] as Impl) ?? this.all;
  }

  private columnAt(path: Path): Column {
    const column = remembered(this.columns, path.join(), (): Column => ({ byHead: new Map(), open: [], filed: 0 }));
    for (; column.filed < this.all.length; column.filed++) {
      const head = headAt(this.headerOf(this.all[column.filed] as Impl), path);
      (head === undefined ? column.open : remembered(column.byHead, head, () => [])).push(column.filed);
    }
    return column;
  }
}
