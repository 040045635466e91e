import { expect, test } from 'vitest';
import { pathTo } from '../../engine/checks/places/empty-cases';
import { placesIn } from '../../engine/checks/places/place-node';
import { placeTreeOf } from '../../engine/checks/places/place-tree';
import { explainPlaces } from '../../engine/explain/places/view';
import { Dice } from '../../engine/tutor/dice';
import { ByteSite } from '../../engine/values/bytes/byte-site';
import { overwritten, printMemory, type Memory, type Spot } from '../../engine/values/bytes/memory';
import { Flaw, partsIn } from '../../engine/values/bytes/validity';
import { matchesIn } from '../values/trying';
import { generateMatches, someByte, someValue } from './generate-trials';
import { ROUNDS } from './judge';

/** Where a place lies in these bytes. Undefined where they hold another variant, and so have no such place. */
function spotOf(site: ByteSite, memory: Memory, path: ReturnType<typeof pathTo>): Spot | undefined {
  const inspector = site.inspect(memory);
  return path.reduce<Spot | undefined>((spot, { ctor, index }) => {
    if (!spot) return undefined;
    const found =
      ctor.kind === 'ref' ? inspector.follow(spot) : ctor.kind === 'variant' ? inspector.variantAt(spot) : undefined;
    if (found instanceof Flaw) return undefined;
    if (found && 'block' in found) return found;
    if (found)
      return ctor.kind === 'variant' && found.variant.index === ctor.index
        ? partsIn(spot, ctor.index)[index]
        : undefined;
    return partsIn(spot).at(ctor.kind === 'slice' && index >= ctor.prefix ? index - ctor.prefix - ctor.suffix : index);
  }, site.spot);
}

test.each(ROUNDS)(
  'no bytes in a place change what an arm does that "What if invalid" calls harmless (seed %i)',
  (seed) => {
    const dice = new Dice(seed);
    let judged = 0;
    for (const checked of matchesIn(generateMatches(dice, 120))) {
      const site = ByteSite.of(checked) as ByteSite;
      for (const { id, name, column } of placesIn(placeTreeOf(checked)).filter((place) => place.column)) {
        const { remarks } = explainPlaces(checked, { invalidPlace: id }).data.panels[0]!;
        const harmless = remarks.filter(({ title }) => title.includes('harmless')).map(({ arm }) => arm!);
        for (let trial = 0; trial < 6; trial++) {
          const before = someValue(dice, site);
          const spot = spotOf(site, before, pathTo(column!));
          if (!spot || spot.layout.size === 0) continue;
          const after = overwritten(
            before,
            spot,
            dice.several(spot.layout.size, spot.layout.size, () => someByte(dice)),
          );
          const fates = (memory: Memory) =>
            site
              .run(memory)
              .arms.filter(({ arm }) => harmless.includes(arm))
              .map(({ fate }) => fate);
          expect(fates(after), `${name} in ${checked.textOf(checked.site.span)} on ${printMemory(after)}`).toEqual(
            fates(before),
          );
          judged += harmless.length;
        }
      }
    }
    expect(judged).toBeGreaterThan(1000);
  },
  120_000,
);
