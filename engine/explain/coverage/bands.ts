/** The map as labelled regions in nested groups. Any match can be drawn so. */
import { counted } from '../../base/wording';
import { toggled } from '../specialization/elide';
import type { ViewOptions } from '../view';
import { keyOfPlace, type Condition, type Label } from './conditions';
import type { Band, Bands, Region } from './data';
import { stretchOf } from './labels';
import { endingsOf, MOST_NAMED, outlineOf, type Ending, type Joining, type Outline } from './outline';
import type { Piece } from './pieces';
import { keyOfFate, type Tiler } from './tiles';

/** Up to this many regions are labelled with their whole patterns, unless they are joined. */
const MOST_SPELT = 9;
/** A group of so few regions is not divided into smaller groups. */
const FEW = 4;

/** Regions, and the conditions that they share in the groups by which they are told. */
interface Group {
  readonly path: readonly (readonly Condition[])[];
  readonly endings: Ending[];
}

export interface BandOptions {
  readonly joining: Joining;
  readonly tried: Piece | undefined;
  readonly options: ViewOptions;
}

export function bandsOf(tiler: Tiler, root: Piece, { joining, tried, options }: BandOptions): Bands {
  const { wording } = tiler;
  const outline = outlineOf(root, joining, (piece) => keyOfFate(tiler.fate([piece])));
  const all = endingsOf(outline);
  const spelt = joining === 'none' && all.length <= MOST_SPELT && all.every((each) => each.outline.kind === 'leaf');
  const groups = spelt ? [{ path: [], endings: all }] : groupsOf(outline, [], []);
  const named = ({ name, text }: Label): string => (name ? `${name}: ${text}` : text);

  const bandOf = ({ path, endings }: Group): Band => {
    const labelsOf = (payloads: boolean): Label[][] =>
      endings.map(({ conditions, outline: end }) => {
        const isHole = end.kind === 'leaf' && end.pieces.slice(0, 1).some((piece) => tiler.fate([piece]).hole);
        // "Other" would hide just what the reader wants to know of a hole.
        const { parts = [] } = conditions.at(-1) ?? {};
        const size = parts.reduce((sum, { others }) => sum + (others?.count ?? 1), 0);
        const isNamed = isHole && size <= MOST_NAMED && parts[0]?.ctor.kind !== 'range';
        return wording.labels(conditions, isNamed ? 'naming' : 'short', payloads);
      });
    const bare = labelsOf(true);
    const isOnePlace = !spelt && new Set(bare.flat().map(({ key }) => key)).size === 1;
    const asked = isOnePlace ? bare : labelsOf(false);
    const asks = isOnePlace ? bare.flat()[0]?.name : undefined;
    // One place of numbers makes a line, if nothing is asked after it.
    const ranged = endings.flatMap(({ conditions }) =>
      conditions.filter(({ parts }) => parts[0]?.ctor.kind === 'range'),
    );
    const [{ place: numbered } = {}] = ranged;
    const isLine =
      joining === 'none' &&
      ranged.every(({ place }) => place === numbered) &&
      endings.every(({ conditions }) => conditions.slice(0, -1).every(({ place }) => place !== numbered));
    const regions = endings.map(({ conditions, outline: end }, index): Region => {
      const label = (asked[index] ?? []).map((each) => (asks ? each.text : named(each))).join(', ');
      if (end.kind === 'unopened') return foldedOf(end, label, options);
      const [first = root] = end.pieces;
      const fates = end.pieces.map((piece) => tiler.fate([piece]));
      const { place, parts: [part] = [] } = conditions.at(-1) ?? {};
      return {
        ...tiler.tile([first], fates, [...path.flat(), ...conditions]),
        id: first.id,
        label: label || '_',
        stretch: isLine && place && part ? stretchOf(place.type, part.ctor, part.ctor) : undefined,
        tried: tried !== undefined && end.pieces.includes(tried),
      };
    });
    // A step of the path that the next one spells out again is left out.
    const steps = path.map((conditions, index) => {
      const keys = wording.labels(conditions).map(({ key }) => key);
      return wording.labels(
        path
          .slice(0, index + 1)
          .flat()
          .filter(({ place }) => keys.some((key) => keyOfPlace(place).startsWith(key))),
      );
    });
    const kept = steps.filter(
      (step, index) => !step.every(({ key }) => steps[index + 1]?.some((next) => next.key === key)),
    );
    return { path: kept.map((step) => step.map(named).join(', ')), asks, regions };
  };
  return { kind: 'bands', spelt, bands: groups.filter(({ endings }) => endings.length > 0).map(bandOf) };
}

/**
 * The regions directly under an outline make one group, which comes first. A level with at most one region of its
 * own opens no group: that region joins `outer`, and `pending` holds what has been asked since.
 */
function groupsOf(outline: Outline, path: Group['path'], pending: readonly Condition[], outer?: Group): Group[] {
  const inner = pending.length > 0 ? [...path, pending] : path;
  const endings = endingsOf(outline);
  if (outline.kind !== 'fork' || endings.length <= FEW) return [{ path: inner, endings }];
  const own = outline.branches.filter((branch) => branch.outline.kind !== 'fork').length;
  const isPassed = outer !== undefined && own <= 1 && isNested(outline, pending);
  const group = isPassed ? outer : { path: inner, endings: [] };
  const below = outline.branches.flatMap(({ condition, outline: next }) => {
    const asked = [...(isPassed ? pending : []), ...(condition ? [condition] : [])];
    if (next.kind === 'fork') return groupsOf(next, group.path, asked, group);
    group.endings.push({ conditions: asked, outline: next });
    return [];
  });
  return isPassed ? below : [group, ...below];
}

/** Whether a fork asks about a field of what was asked last, as `Ok(Some(_))` does. */
function isNested({ branches }: Outline & { kind: 'fork' }, pending: readonly Condition[]): boolean {
  let origin = branches.find(({ condition }) => condition)?.condition?.place.origin;
  while (origin && origin.column !== pending.at(-1)?.place) origin = origin.column.origin;
  return origin !== undefined;
}

function foldedOf(
  { key, piece, first, end }: Outline & { kind: 'unopened' },
  label: string,
  options: ViewOptions,
): Region {
  const { fork, parts } = piece.division;
  const folded = { kind: 'folded', id: key, label, tried: false } as const;
  if (end - first === parts.length) {
    return { ...folded, words: 'divided further', action: { kind: 'options', set: { subtree: piece.id } } };
  }
  const [from, to] = [parts[first]?.ctor, parts[end - 1]?.ctor];
  return {
    ...folded,
    words: counted(end - first, 'more case'),
    stretch: fork && from && to && stretchOf(fork.place.type, from, to),
    action: toggled(options, `${piece.id} from ${first}`, true),
  };
}
