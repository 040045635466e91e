/** Seeded types that strain the rules of layout, and patterns for them. */
import type { Dice } from '../../engine/tutor/dice';

export interface Made {
  readonly text: string;
  /** A pattern for it. `names` counts the bindings so far, and is absent where none may be made. */
  readonly pattern: (names?: { count: number }) => string;
}

export const PRELUDE = `#![feature(rustc_attrs, never_type, core_intrinsics, const_heap)] #![allow(warnings)]
use std::{borrow::Cow, cell::*, cmp::Ordering, collections::*, marker::PhantomData, mem::*, num::NonZero, ptr::NonNull, rc::Rc};
#[derive(Clone, Copy)] enum Void {}
struct Tail<T: ?Sized>(u8, u16, bool, T);
`;

const list = (text: string): string[] => text.split(/\s*[\n·]\s*/);

const LITERALS: Record<string, string[]> = {
  bool: ['true', 'false'],
  u8: ['0', '1', '2..=200', '255', '0..=255'],
  i8: ['-1', '0', '1..'],
  u16: ['0', '1', '256..'],
  u32: ['0', '1..=3'],
  i64: ['0', '..0'],
  u128: ['0', '1..'],
  f32: ['0.0', '1.0..'],
  char: ["'a'", "'\\0'..='z'"],
  Ordering: ['Ordering::Less', 'Ordering::Equal'],
  '()': ['()'],
  "&'static u16": ['&0', '&(1..)', '&_'],
  "&'static Option<bool>": ['None', 'Some(true)', '&Some(_)'],
  "&'static [bool]": ['[]', '[true, ..]', '[.., false]', '[_]'],
  "&'static str": ['""', '"other"'],
};
const COMMON = list('bool · bool · bool · u8 · u8 · u16 · u32 · char · () · Void · Ordering');
const COPIED = [
  ...Object.keys(LITERALS),
  ...list(`! · f64 · usize · NonZero<u8> · NonZero<i32> · *const u8 · *const [u8] · PhantomData<u64> · [u32; 0]
  MaybeUninit<bool> · ManuallyDrop<bool> · NonNull<u8> · std::time::Duration · &'static Void · fn(u8) -> u8`),
];
const OWNED =
  list(`String · Vec<u16> · Box<u8> · Box<str> · Box<dyn Send> · *const dyn Send · Rc<u8> · Rc<[u8]> · Cell<bool>
  std::sync::Arc<str> · std::rc::Weak<u8> · RefCell<char> · UnsafeCell<u16> · VecDeque<u8> · HashMap<u8, u8> · HashSet<u8>
  BTreeMap<u8, u8> · BinaryHeap<u8> · std::path::PathBuf · &'static std::path::Path · std::ffi::OsString · std::ffi::CString
  std::io::Error · std::io::ErrorKind · std::io::SeekFrom · std::sync::Mutex<u8> · std::sync::Mutex<u64> · std::time::Instant
  std::time::SystemTime · std::net::IpAddr · Cow<'static, str> · std::ops::Range<char> · std::ops::Bound<bool> · Tail<u64>
  &'static Tail<[u8]> · std::pin::Pin<Box<u8>> · std::task::Poll<bool> · std::convert::Infallible · std::num::Wrapping<u8>`);

export class TypeMaker {
  readonly declarations: string[] = [];

  /** With `onlyCopy`, every type can be bound by value from behind a pointer. */
  constructor(
    private readonly dice: Dice,
    private readonly onlyCopy: boolean,
  ) {}

  /** `copy` and `unaligned` are what a union and a packed type ask of their fields. */
  make(depth: number, needs = { copy: this.onlyCopy, unaligned: false }): Made {
    const { dice } = this;
    if (depth === 0) return this.leaf(needs.copy);
    const part = (more = {}): Made => this.make(dice.between(0, depth - 1), { ...needs, ...more });
    const derive = needs.copy ? '#[derive(Clone, Copy)]' : '';
    const align = !needs.unaligned && dice.chance(0.08) ? [`align(${dice.pick([2, 4, 16])})`] : [];
    const kind = dice.pick(['enum', 'enum', 'enum', 'struct', 'struct', 'tuple', 'option', 'result', 'array', 'union']);
    if (kind === 'enum') return this.enumOf(part, derive, align);
    if (kind === 'struct' || kind === 'union') {
      const packed = align.length === 0 && dice.chance(0.15) ? [`packed(${dice.pick([1, 2, 4])})`] : [];
      const more = { ...(packed[0] && { unaligned: true, copy: true }), ...(kind === 'union' && { copy: true }) };
      const fields = dice.several(1, kind === 'union' ? 3 : 5, () => part(more));
      const reprs = [...(dice.chance(0.2) ? ['C'] : []), ...packed, ...align];
      if (kind === 'struct' && fields.length === 1 && reprs.length === 0) reprs.push('transparent');
      const name = this.declare(
        derive,
        reprs,
        kind,
        fields.map(({ text }, at) => `f${at}: ${text}`),
      );
      return this.made(name, (names) => {
        const some = dice.shuffled([...fields.entries()]).slice(0, kind === 'union' ? 1 : dice.between(1, 3));
        // No reference can be taken to a packed field.
        const written = some.map(([at, field]) => `f${at}: ${field.pattern(packed[0] ? undefined : names)}`);
        return `${name} { ${written.join(', ')}${kind === 'union' ? '' : ', ..'} }`;
      });
    }
    if (kind === 'tuple') {
      const parts = dice.several(2, 4, () => part());
      const text = `(${parts.map((each) => each.text).join(', ')})`;
      return this.made(text, (names) => `(${parts.map((each) => each.pattern(names)).join(', ')})`);
    }
    const first = part();
    if (kind === 'option')
      return this.made(`Option<${first.text}>`, (names) =>
        dice.chance(0.3) ? 'None' : `Some(${first.pattern(names)})`,
      );
    if (kind === 'array') {
      const length = dice.between(0, 3);
      return this.made(`[${first.text}; ${length}]`, (names) =>
        length === 0 ? '[]' : dice.pick(['[(#), ..]', '[.., (#)]']).replace('#', () => first.pattern(names)),
      );
    }
    const second = part();
    return this.made(`Result<${first.text}, ${second.text}>`, (names) =>
      dice.chance(0.5) ? `Ok(${first.pattern(names)})` : `Err(${second.pattern(names)})`,
    );
  }

  private leaf(copy: boolean): Made {
    const { dice } = this;
    const text = dice.pick(dice.chance(0.65) ? COMMON : copy || dice.chance(0.5) ? COPIED : OWNED);
    return this.made(text, () => dice.pick(LITERALS[text] ?? ['_']));
  }

  private enumOf(part: () => Made, derive: string, align: string[]): Made {
    const { dice } = this;
    const isPlain = dice.chance(0.25);
    const variants = dice.several(1, 5, () => (isPlain || dice.chance(0.4) ? [] : dice.several(1, 3, () => part())));
    const hasFields = variants.some((fields) => fields.length > 0);
    const repr = dice.chance(0.7) ? '' : dice.pick(['u8', 'i8', 'i16', 'u32', 'C', hasFields ? 'C, u8' : 'u64']);
    const isNumbered = (/[ui]\d/.test(repr) || !hasFields) && dice.chance(0.6);
    const numbers = dice.shuffled([
      ...[0, 1, 2, 5, 100, 127],
      ...(repr.includes('u') ? [] : [-1, -2, -128]),
      ...(repr === 'i8' ? [] : [200, 254, 255]),
      ...(repr.includes('8') ? [] : repr === 'i16' ? [256] : [256, 65535, 70000]),
    ]);
    const written = variants.map((fields, at) => {
      const body = fields.length > 0 ? `(${fields.map(({ text }) => text).join(', ')})` : '';
      return `V${at}${body}${isNumbered ? ` = ${numbers[at]}` : ''}`;
    });
    const name = this.declare(derive, [...(repr ? [repr] : []), ...align], 'enum', written);
    return this.made(name, (names) => {
      const [at, fields] = dice.pick([...variants.entries()]);
      return `${name}::V${at}${fields.length > 0 ? `(${fields.map((each) => each.pattern(names)).join(', ')})` : ''}`;
    });
  }

  private declare(derive: string, reprs: string[], keyword: string, parts: string[]): string {
    const name = `T${this.declarations.length}`;
    const repr = reprs.length > 0 ? `#[repr(${reprs.join(', ')})]` : '';
    this.declarations.push(`${derive} ${repr} ${keyword} ${name} { ${parts.join(', ')} }`);
    return name;
  }

  private made(text: string, own: Made['pattern']): Made {
    const { dice } = this;
    const pattern: Made['pattern'] = (names) => {
      if (dice.chance(0.15)) return '_';
      if (names && dice.chance(0.15)) return `${dice.chance(0.3) ? 'ref ' : ''}x${names.count++}`;
      return dice.chance(0.1) ? `(${own()} | ${own()})` : own(names);
    };
    return { text, pattern };
  }
}
