import { expect } from 'vitest';
import { Dice } from '../../engine/tutor/dice';
import type { Layout, Scalar } from '../../engine/values/layout/layout';
import { layoutsIn } from '../../engine/values/layout/layout-of';
import { testNeeding } from '../support/tools';
import { matchesIn } from '../values/trying';
import { PRELUDE, TypeMaker } from './generate-types';
import { errorsByLine, ROUNDS } from './judge';

const TYPES = 300;

interface Facts {
  size: number;
  align: number;
  empty: boolean;
  niche?: string | undefined;
  tag?: string | undefined;
  /** Of the fields, for each variant that takes room. Absent where rustc's are not the ones that patterns see. */
  offsets?: number[][] | undefined;
}

function ours({ size, align, empty, niche, shape }: Layout): Facts {
  const told = ({ offset, size, first, last }: Scalar) => `${offset}+${size}: ${first}..=${last}`;
  const facts = { size, align, empty, niche: niche && told(niche) };
  if (shape.kind !== 'enum')
    return {
      ...facts,
      offsets: shape.kind === 'struct' && !shape.sealed ? [shape.fields.map((each) => each.offset)] : undefined,
    };
  const { tag, variants } = shape;
  const start = variants.find((each) => each.tag !== undefined)?.tag;
  const shown = variants.filter((each) => tag ?? !each.dropped);
  return {
    ...facts,
    tag: tag && told(tag) + (tag.nicheOf === undefined ? '' : ` in ${tag.nicheOf} from ${start}`),
    offsets: shown.length > 0 ? shown.map(({ fields }) => fields.map((each) => each.offset)) : undefined,
  };
}

/** Reads what `#[rustc_layout(debug)]` prints. */
function theirs(printed: string): Facts {
  const text = printed.slice(printed.indexOf('= Layout')).replace(/\s/g, '');
  const range = String.raw`value:(?:Int\(I(\d+),\w+,\)|Pointer\(AddressSpace\(0,\),\)),valid_range:(?:(\d+)\.\.=(\d+)|\(\.\.=(\d+)\)\|\((\d+)\.\.\))`;
  const told = (offset: unknown, [bits = 64, first, last, wrappedLast, wrappedFirst]: (string | undefined)[]) =>
    `${offset}+${Number(bits) / 8}: ${first ?? wrappedFirst}..=${last ?? wrappedLast}`;
  const lists = [...text.matchAll(/offsets:\[(.*?)\]/g)].map(([, each]) => (each!.match(/\d+/g) ?? []).map(Number));
  const niche = new RegExp(String.raw`^largest_niche:Some\(Niche\{offset:Size\((\d+)bytes\),${range}`).exec(
    text.slice(text.indexOf('largest_niche')),
  );
  const tag = new RegExp(String.raw`Multiple\{tag:Initialized\{${range}`).exec(text);
  const lent = /untagged_variant:(\d+),.*?niche_start:(\d+)/.exec(text);
  return {
    size: Number(/size:Size\((\d+)/.exec(text)![1]),
    align: Number(/Align\((\d+)/.exec(text)![1]),
    empty: /uninhabited:(\w+)/.exec(text)![1] === 'true',
    niche: niche ? told(niche[1], niche.slice(2)) : undefined,
    tag: tag ? told(lists[0]![0], tag.slice(1)) + (lent ? ` in ${lent[1]} from ${lent[2]}` : '') : undefined,
    offsets: tag ? lists.slice(1) : lists,
  };
}

for (const seed of ROUNDS) {
  testNeeding('rustc')(
    `sizes, offsets, tags and niches are rustc's, for ${TYPES} generated types (seed ${seed})`,
    () => {
      const dice = new Dice(seed);
      const maker = new TypeMaker(dice, false);
      const types = new Set<string>();
      while (types.size < TYPES) types.add(maker.make(dice.between(1, 3)).text);
      const head = `${PRELUDE}${maker.declarations.join('\n')}\n`;
      const lines = [...types].map(
        (type, at) => `#[rustc_layout(debug)] type A${at} = ${type}; fn f${at}(x: A${at}) { match x { _ => {} } }`,
      );
      const printed = errorsByLine(head + lines.join('\n'));
      const sites = matchesIn(head + lines.join('\n'));
      expect([printed.size, sites.length], [...printed.values()][0]).toEqual([TYPES, TYPES]);
      sites.forEach(({ site }, at) => {
        const mine = ours(layoutsIn(site.environment).of(site.ty));
        const rustc = theirs(printed.get(head.split('\n').length + at)!);
        const declared = maker.declarations[Number(/= T(\d+)/.exec(lines[at]!)?.[1])];
        expect
          .soft(mine, `${[...types][at]} ${declared}`)
          .toEqual({ ...rustc, offsets: mine.offsets && rustc.offsets });
      });
    },
    120_000,
  );
}
