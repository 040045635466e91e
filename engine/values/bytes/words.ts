/** What a match does with bytes, in words. */
import type { Prose } from '../../base/finding';
import { capitalized, code, counted, quote } from '../../base/wording';
import { pathTo } from '../../checks/places/empty-cases';
import { PlaceNames } from '../../checks/places/place-names';
import { blank, type Value } from '../../rust/types/constants/value';
import { printType } from '../../rust/types/print-type';
import { printValue } from '../print-value';
import type { ByteSite } from './byte-site';
import { valueAt } from './decode';
import { bytesIn, printBytes, type Memory, type Spot, type Stretch } from './memory';
import type { ByteRead } from './pattern-reads';
import type { ArmRun, BytesRun } from './run';
import { Flaw, type Inspector } from './validity';

const MOST_QUOTED = 8;
const WIDEST_TAG = 4;
const MOST_READS = 3;

export class ByteWords {
  readonly names: PlaceNames;
  private readonly inspector: Inspector;

  constructor(
    private readonly site: ByteSite,
    private readonly memory: Memory,
  ) {
    this.names = new PlaceNames(site.checked);
    this.inspector = site.inspect(memory);
  }

  /** `arm 2`, or `the pattern` at a site that has no arms. */
  arm(arm: number): Prose {
    return this.site.checked.site.kind === 'match' ? `arm ${arm + 1}` : 'the pattern';
  }

  bytes(stretch: Stretch): Prose {
    const shown = printBytes(bytesIn(this.memory, { ...stretch, size: Math.min(stretch.size, MOST_QUOTED) }));
    return code(stretch.size > MOST_QUOTED ? `${shown} …` : shown);
  }

  /** As Rust, with `_` for what is no value or is private. */
  value(spot: Spot): string {
    return printValue(withOneField(valueAt(this.inspector, spot)));
  }

  /** A clause. */
  flaw({ kind, spot, stretch }: Flaw): Prose {
    const [type, bytes] = [quote(printType(spot.layout.type)), this.bytes(stretch)];
    switch (kind) {
      case 'uninitialized': {
        const first = stretch.offset + bytesIn(this.memory, stretch).indexOf(undefined);
        return `byte ${first}${stretch.block > 0 ? ' of the target' : ''} is uninitialized`;
      }
      case 'number':
        return spot.layout.type.kind === 'int' ? `${bytes} is not allowed there` : `${bytes} is not a valid ${type}`;
      case 'tag':
        return `${bytes} stands for no variant of ${type}`;
      case 'empty-variant':
        return `${bytes} stands for a variant that has no values`;
      case 'empty':
        return `${type} has no values`;
      case 'empty-target':
        return 'a reference may not point to a type without values';
      case 'null':
      case 'misaligned':
        return `the pointer is ${kind}`;
      case 'dangling':
        return 'the pointer dangles: its target is not there';
    }
  }

  /** What an arm does, without a subject: "reads the discriminant…". */
  deeds({ arm, reads, fate, reason }: ArmRun): Prose {
    const told = reads.filter((each, at) => each.read !== 'pointer' || at === reads.length - 1);
    const distinct = [...new Set(told.map((each) => this.read(each, each === told.at(-1))))];
    const skipped = distinct.length - MOST_READS;
    const listed =
      skipped > 0 ? [`makes ${counted(skipped + 1, 'read')}`, ...distinct.slice(1 - MOST_READS)] : distinct;
    const done = listed.join(', then ') || 'reads nothing';
    if (fate === 'undefined') return `${done}: undefined behaviour`;
    if (fate === 'unknown') return `cannot be followed to its end, since ${reason}`;
    const guard = this.site.checked.site.arms[arm]?.syntax?.guard;
    return guard && fate !== 'mismatch' ? `${done}. Its guard is ${fate === 'taken'}` : done;
  }

  /** A sentence without its full stop. */
  outcome({ outcome, last }: BytesRun): Prose {
    const isMatch = this.site.checked.site.kind === 'match';
    if (outcome === 'no-arm') return isMatch ? 'No arm matches' : 'The pattern does not match';
    if (!last) return 'No arm matches, though the compiled code assumes that one does: undefined behaviour';
    const who = capitalized(this.arm(last.arm));
    return outcome === 'arm' ? `${who} ${isMatch ? 'runs' : 'matches'}` : `${who} ${this.deeds(last)}`;
  }

  private read({ read, pattern, place, spot, stretch, ending, flaw }: ByteRead, isLast: boolean): Prose {
    const name = quote(this.names.of(place));
    const but = flaw && `, but ${this.flaw(flaw)}`;
    switch (read) {
      case 'discriminant': {
        const asked = quote(pattern.kind === 'variant' ? pattern.variant.name : '');
        if (!isLast && ending === 'passes') return `finds ${asked}`;
        const isWhole = pathTo(place).every(({ ctor }) => ctor.kind === 'ref');
        const found = but ?? `: ${this.variant(spot, stretch, ending === 'fails' ? `, not ${asked}` : '')}`;
        return `reads the discriminant${isWhole ? '' : ` of ${name}`}${found}`;
      }
      case 'length':
        return `reads the length of ${name}, which is ${spot.layout.shape.kind === 'array' ? spot.layout.shape.length : 0}`;
      case 'pointer':
        return `follows ${name}${but ?? ''}`;
      case 'borrow':
        return `borrows ${name}${but ?? ', which reads nothing'}`;
      case 'never':
        return `reads ${name} with \`!\`${but}`;
      case 'value': {
        const found = quote(this.value(spot));
        if (pattern.kind === 'binding')
          return `takes ${but ? `all of ${name}${but}` : `${found} as ${code(pattern.name)}`}`;
        return `reads ${name}${but ?? ` as ${found}${ending === 'fails' ? ', which does not fit' : ''}`}`;
      }
    }
  }

  private variant(spot: Spot, stretch: Stretch, contrast: Prose): Prose {
    const found = this.inspector.variantAt(spot);
    const { shape } = spot.layout;
    if (found instanceof Flaw || shape.kind !== 'enum') return 'it is not known';
    const [name, bytes] = [quote(found.variant.name), this.bytes(stretch)];
    if (!shape.tag) return `it can only be ${name}`;
    if (stretch.size > WIDEST_TAG) return `it is ${name}${contrast}`;
    if (found.tag !== undefined) return `${bytes} means ${name}${contrast}`;
    const [other, ...more] = shape.variants.filter(({ tag }) => tag !== undefined);
    const not = other && more.length === 0 ? `not ${quote(other.variant.name)}` : 'no other variant';
    return `${bytes} is ${not}, so it counts as ${name}`;
  }
}

/** A union is written with one field: the first whose bytes are a value. */
function withOneField({ type, ctor, fields }: Value): Value {
  const isWhole = (value: Value): boolean => value.ctor.kind !== 'wildcard' && value.fields.every(isWhole);
  const kept = ctor.kind === 'union' ? fields.find(isWhole) : undefined;
  const shown = fields.map((each) => (ctor.kind === 'union' && each !== kept ? blank(each.type) : withOneField(each)));
  return { type, ctor, fields: shown };
}
