/**
 * A check needs a few dozen of std's thousands of declarations. They keep to a plain layout (see README.md), so each is
 * found by the line that it starts on, and parsed alone when it is asked for.
 */
import type { Item } from '../syntax/ast';
import type { Container } from '../syntax/grammar/items';
import { parseStretch } from '../syntax/parse';

const ANGLES = String.raw`<(?:->|[^<>]|<(?:->|[^<>]|<(?:[^<>]|<[^<>]*>)*>)*>)*>`;
const PREFIX = String.raw`(?:#\[.*?\]\s+)*(?:pub )?(?:unsafe )?`;
const IMPL = String.raw`impl(?:${ANGLES})? (?:!?(?:\w+::)*(\w+)(?:${ANGLES})?\s+for\s)?`;
/** Captures the names that are imported, the trait that is implemented, or the name that is declared. */
const ITEM = new RegExp(String.raw`^${PREFIX}(?:use [\w:]+::([^;]+)|${IMPL}|[a-z_]+!? (?:r#)?(\w+))`, 'gm');
const MEMBER = new RegExp(String.raw`^ {4}${PREFIX}(?:fn|type|const) (\w+)`, 'gm');
const NONE: readonly Stretch[] = [];

/** Where one item stands. */
export interface Stretch {
  readonly lo: number;
  hi: number;
}

const memberOutlines = new WeakMap<Item, () => Outline>();

/** The members of a trait or impl, where `Outline.parse` left them out of the item. */
export function outlineOfMembers(item: Item): Outline | undefined {
  return memberOutlines.get(item)?.();
}

/** The items of one file, or the members of one trait or impl. */
export class Outline {
  /** By the name that each declares or imports. */
  readonly named = new Map<string, Stretch[]>();
  /** By the name of the trait, which is empty for an inherent impl. */
  readonly impls = new Map<string, Stretch[]>();

  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly container: Container = 'module',
    { lo, hi }: Stretch = { lo: 0, hi: text.length },
  ) {
    const heads = container === 'module' ? ITEM : MEMBER;
    const within = text.slice(0, hi);
    let last: Stretch | undefined;
    heads.lastIndex = lo;
    for (let head = heads.exec(within); head; head = heads.exec(within)) {
      if (last) last.hi = head.index;
      last = { lo: head.index, hi };
      const name = head[heads === ITEM ? 3 : 1];
      if (name !== undefined) fileUnder(this.named, name, last);
      else if (head[1] === undefined) fileUnder(this.impls, head[2] ?? '', last);
      else for (const imported of head[1].match(/\w+/g) ?? []) fileUnder(this.named, imported, last);
    }
  }

  stretchesNamed(name: string): readonly Stretch[] {
    return this.named.get(name) ?? NONE;
  }

  parse({ lo, hi }: Stretch): Item[] {
    const { file, text } = this;
    const written = text.slice(lo, hi);
    const brace = written.indexOf('{\n');
    if (brace < 0 || !/^(?:impl|pub (?:unsafe )?trait)\b/m.test(written))
      return parseStretch({ file, lo, hi }, text, this.container);
    const body = { file, lo: lo + brace, hi: lo + written.lastIndexOf('}') + 1 };
    const items = parseStretch({ file, lo, hi: body.lo }, text, this.container, body);
    for (const item of items) {
      const container = item.kind === 'trait' ? 'trait' : 'impl';
      memberOutlines.set(item, () => new Outline(file, text, container, { lo: body.lo, hi: body.hi - 1 }));
    }
    return items;
  }
}

function fileUnder(index: Map<string, Stretch[]>, key: string, stretch: Stretch): void {
  const others = index.get(key);
  if (others) others.push(stretch);
  else index.set(key, [stretch]);
}
