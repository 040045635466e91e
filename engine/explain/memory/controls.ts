/** The bytes to type over, and the cases that one click gives. */
import { armsNamed, code } from '../../base/wording';
import type { ByteSite } from '../../values/bytes/byte-site';
import { encode } from '../../values/bytes/encode';
import {
  bytesIn,
  bytesOfNumber,
  numberIn,
  overwritten,
  printBytes,
  stretchOf,
  type Byte,
  type Memory,
  type Spot,
} from '../../values/bytes/memory';
import type { BytesRun } from '../../values/bytes/run';
import type { PointerFault } from '../../values/bytes/validity';
import { integerValue } from '../../rust/types/constants/value';
import { fieldLayouts, POINTER_SIZE, type FieldLayout } from '../../values/layout/layout';
import type { Action, Control, ViewOptions } from '../view';
import { bitPatternsIn, setBytes } from './bit-patterns';
import { otherViews, spotsIn, type Shown } from './regions';

const FAULTS: readonly PointerFault[] = ['null', 'dangling', 'misaligned'];
const MOST_WRITERS = 3;
const NOWHERE = 0xdead0000n;
/** A number that is no `bool`, and seldom a tag. */
const TELLING_NUMBER = 7n;

/** What can be wrong with the raw pointer that the scrutinee follows. */
export function faultsOf({ checked: { site }, layout }: ByteSite): PointerFault[] {
  const isRaw = site.scrutinee?.kind === 'deref' && site.scrutinee.pointer === 'raw';
  return isRaw ? FAULTS.filter((fault) => fault !== 'misaligned' || layout.align > 1) : [];
}

export function bytesControl(memory: Memory, shown: readonly Shown[], scrutinee: string): Control {
  const fields = memory.map(({ address, bytes }, block) => {
    const prefix = address === undefined ? '' : `@${address.toString(16)}`;
    const name = block === 0 ? scrutinee : (shown.find(({ spot }) => spot?.block === block)?.region.name ?? prefix);
    return { name, prefix, text: printBytes(bytes) };
  });
  return { kind: 'bytes', label: 'Bytes', fields };
}

/** Each case starts from `valid`, which is shown as `shown`, so that one click always gives the same bytes. */
export function caseControls(site: ByteSite, valid: Memory, shown: readonly Shown[]): Control[] {
  const button = (label: string, action: Action): Control => ({ kind: 'button', label, action });
  const inspector = site.inspect(valid);
  const main = shown[0]?.spot ?? site.spot;
  const set = (spot: Spot, bytes: readonly Byte[]): Action => setBytes(overwritten(valid, spot, bytes));
  const patterns = bitPatternsIn(inspector, main, []);
  const invalid = patterns?.ranges.findLast(({ meaning }) => meaning === undefined);

  const unions = spotsIn(inspector, main)
    .filter(({ layout }) => layout.shape.kind === 'union')
    .slice(0, 1);
  const writers = [
    ...otherViews(site).map((field) => ({ spot: site.spot, field })),
    ...unions.flatMap((spot) => fieldLayouts(spot.layout).map((field) => ({ spot, field }))),
  ].filter(({ field: { layout } }) => !layout.empty);
  const written = writers.slice(0, MOST_WRITERS).map(({ spot, field }) => {
    const bytes = bytesIn(writtenBy(site, field), { block: 0, offset: 0, size: spot.layout.size });
    return button(`What ${code(field.name)} wrote`, set(spot, bytes));
  });

  const target = shown.find(({ pointer, spot }) => pointer && spot);
  const addressed = target?.pointer && numberIn(valid, stretchOf(target.pointer, { offset: 0, size: POINTER_SIZE }));
  const addresses = { null: 0n, dangling: NOWHERE, misaligned: (addressed ?? 0n) + 1n };
  const own = faultsOf(site).map((mode) => button(`A ${mode} pointer`, { kind: 'options', set: { mode } }));
  const inner = FAULTS.flatMap((fault) =>
    target?.pointer && (fault !== 'misaligned' || target.region.align > 1)
      ? button(`A ${fault} pointer`, set(target.pointer, bytesOfNumber(addresses[fault], POINTER_SIZE)))
      : [],
  );
  const isTag = patterns?.spot.layout.shape.kind === 'enum';
  return [
    ...(site.layout.empty ? [] : [button('A valid value', setBytes(valid))]),
    ...(invalid ? [button(isTag ? 'An invalid tag' : 'An invalid value', invalid.action)] : []),
    ...(main.layout.size > 0 ? [button('Uninitialized', set(main, Array.from({ length: main.layout.size })))] : []),
    ...written,
    ...(own.length > 0 ? own : inner),
  ];
}

function writtenBy({ layouts }: ByteSite, { layout }: FieldLayout): Memory {
  const number = layout.type.kind === 'int' ? integerValue(layout.type, TELLING_NUMBER) : undefined;
  return encode(layouts, layout, number).memory;
}

export function guardControls({ arms, last }: BytesRun, { guards = {} }: ViewOptions): Control[] {
  const open = arms.slice(0, last && last.arm + 1).filter(({ guardIsOpen }) => guardIsOpen);
  return open.slice(-MOST_WRITERS).map(({ arm }) => ({
    kind: 'choice',
    label: `Guard of ${armsNamed([arm])}`,
    selected: [true, false].findIndex((holds) => holds === guards[arm]),
    choices: [true, false].map((holds) => ({
      label: String(holds),
      action: { kind: 'options', set: { guards: { ...guards, [arm]: holds } } },
    })),
  }));
}
