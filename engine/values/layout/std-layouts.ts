/** What lies within the types of std whose fields are private: enough for their size, their niche and their validity. */
import type { AdtDef } from '../../rust/resolve/definitions';
import { INTEGERS } from '../../rust/types/integers';
import { BOOL, U8, USIZE, type IntName, type Ty, type TyOf } from '../../rust/types/ty';
import { overlayFields, type Member } from './arrange-fields';
import type { Layout } from './layout';

type LayoutOf = (type: Ty) => Layout;

const NANOSECONDS = 1_000_000_000n;

/** In the order in which they lie. Undefined for a type that is not known here. */
export function privateMembers({ def, args }: TyOf<'adt'>, of: LayoutOf): Member[] | undefined {
  const [first = U8] = args;
  const int = (name: IntName): Layout => of({ kind: 'int', name });
  const raw = (target: Ty): Layout => of({ kind: 'pointer', mutable: false, target });
  const bytes = (count: number): Layout =>
    of({ kind: 'array', element: U8, length: { kind: 'const', value: BigInt(count) } });
  const word = of(USIZE);
  const capacity = limited(word, 0n, INTEGERS.isize.max);
  const named = (layouts: Record<string, Layout>): Member[] =>
    Object.entries(layouts).map(([name, layout]) => ({ name, layout }));

  switch (def.name) {
    case 'Vec':
    case 'String':
    case 'PathBuf':
    case 'OsString':
    case 'BinaryHeap':
      return named({ capacity, pointer: nonZero(raw(U8)), length: word });
    case 'VecDeque':
      return named({ capacity, pointer: nonZero(raw(U8)), head: word, length: word });
    case 'HashMap':
    case 'HashSet':
      if (args.length > (def.name === 'HashMap' ? 2 : 1) && !isDefaultHasher(args.at(-1))) return undefined;
      return named({ table: nonZero(raw(U8)), mask: word, room: word, length: word, key0: word, key1: word });
    case 'BTreeMap':
    case 'BTreeSet':
      return named({ root: raw(U8), height: anyBytes(word), length: word });
    case 'Rc':
    case 'Arc':
    case 'Weak':
    case 'NonNull':
      return named({ pointer: nonZero(raw(first)) });
    case 'CString':
      return named({ pointer: nonZero(raw({ kind: 'slice', element: U8 })) });
    case 'NonZero':
      return first.kind === 'int' ? named({ value: nonZero(of(first)) }) : undefined;
    case 'ManuallyDrop':
    case 'Pin':
      return named({ value: of(first) });
    case 'MaybeUninit':
      return named({ value: anyBytes(of(first)) });
    case 'Cell':
    case 'UnsafeCell':
      return named({ value: withoutNiche(of(first)) });
    case 'RefCell':
      return named({ borrows: int('isize'), value: withoutNiche(of(first)) });
    case 'Mutex':
      return named({ lock: int('u32'), poisoned: withoutNiche(of(BOOL)), value: withoutNiche(of(first)) });
    case 'Duration':
    case 'Instant':
    case 'SystemTime':
      return named({ seconds: int('u64'), nanos: limited(int('u32'), 0n, NANOSECONDS - 1n) });
    case 'Ipv4Addr':
    case 'Ipv6Addr':
      return named({ octets: bytes(def.name === 'Ipv4Addr' ? 4 : 16) });
    case 'Error':
      return isWithin(def, 'io') ? named({ pointer: nonZero(raw(U8)) }) : undefined;
    default:
      return undefined;
  }
}

function isDefaultHasher(type: Ty | undefined): boolean {
  return type?.kind === 'adt' && type.def.crate.isStd && type.def.name === 'RandomState';
}

function isWithin({ scope: { module } }: AdtDef, name: string): boolean {
  return module.name === name || module.parent?.name === name;
}

function limited(layout: Layout, first: bigint, last: bigint, size = layout.size): Layout {
  return { ...layout, niche: { offset: 0, size, first, last } };
}

export function nonZero(layout: Layout): Layout {
  const size = layout.shape.kind === 'pointer' ? layout.align : layout.size;
  return limited(layout, 1n, (1n << BigInt(8 * size)) - 1n, size);
}

/** What is in a cell must be valid, but may change at any time, so no tag can be kept in it. */
function withoutNiche(layout: Layout): Layout {
  const fields = [{ name: 'value', offset: 0, layout }];
  return { ...layout, niche: undefined, shape: { kind: 'struct', fields, sealed: true } };
}

function anyBytes(layout: Layout): Layout {
  const { fields, ...whole } = overlayFields([{ name: 'value', layout }], {});
  return { type: layout.type, ...whole, shape: { kind: 'union', fields } };
}
