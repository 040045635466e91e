/** What everything that tries bytes starts from: a site, with the layout of its matched place. */
import { code, inFigures } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import type { Value } from '../../rust/types/constants/value';
import { printType } from '../../rust/types/print-type';
import { UnknownLayout, type Layout } from '../layout/layout';
import { layoutsIn, type Layouts } from '../layout/layout-of';
import { encode } from './encode';
import { BytesRefused, MOST_BYTES, readMemory, type Memory, type Spot } from './memory';
import { runOnBytes, type BytesRun, type RunOptions } from './run';
import { Inspector } from './validity';

export class ByteSite {
  /** Where the matched place lies. */
  readonly spot: Spot;

  private constructor(
    readonly checked: CheckedSite,
    readonly layouts: Layouts,
    readonly layout: Layout,
  ) {
    this.spot = { block: 0, offset: 0, layout };
  }

  static of(checked: CheckedSite): ByteSite | UnknownLayout {
    const { site, run, status, reason } = checked;
    if (!run || status !== 'checked') return new UnknownLayout(reason ?? 'this site is not checked');
    const layouts = layoutsIn(site.environment);
    const layout = layouts.find(site.ty);
    if (layout instanceof UnknownLayout) return layout;
    if (layout.size <= MOST_BYTES) return new ByteSite(checked, layouts, layout);
    return new UnknownLayout(
      `${code(printType(site.ty))} takes ${layout.size} bytes, and at most ${MOST_BYTES} can be tried`,
    );
  }

  read(text: string): Memory | BytesRefused {
    const memory = readMemory(text);
    const given = memory instanceof BytesRefused ? undefined : memory[0]?.bytes.length;
    if (given === undefined || given === this.layout.size) return memory;
    const [type, size] = [code(printType(this.layout.type)), inFigures(this.layout.size, 'byte')];
    return new BytesRefused(`${type} takes ${size}, but ${given} ${given === 1 ? 'was' : 'were'} given.`);
  }

  /** Without a value, the plainest one. */
  bytesOf(value?: Value): Memory {
    return encode(this.layouts, this.layout, value).memory;
  }

  inspect(memory: Memory): Inspector {
    return new Inspector(this.layouts, memory);
  }

  run(memory: Memory, options?: RunOptions): BytesRun {
    return runOnBytes(this.checked, this.inspect(memory), this.spot, options);
  }
}
