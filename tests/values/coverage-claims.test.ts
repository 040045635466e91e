/** Everything that Coverage draws and says, against running every value through the arms. */
import { describe, expect, test } from 'vitest';
import { hasShare, tilesOf, type CoverageData } from '../../engine/explain/coverage/data';
import { explainCoverage } from '../../engine/explain/coverage/view';
import { Dice } from '../../engine/tutor/dice';
import { DECLARATIONS, matcherOf, printSmall, smallType, type Small } from './small-types';
import { mapOf, matchesIn } from './trying';

const dice = new Dice(15);
const generated = Array.from({ length: 200 }, (_, index) => {
  const type = smallType(dice);
  const arms = dice.several(1, 9, () => ({ pattern: type.pattern(), guarded: dice.chance(0.3) }));
  const written = arms.map(({ pattern, guarded }) => `${pattern}${guarded ? ' if g' : ''} => {}`);
  return { type, arms, source: `fn f${index}(x: ${type.text}, g: bool) { match x { ${written.join(' ')} } }` };
});
const sites = matchesIn([DECLARATIONS, ...generated.map(({ source }) => source)].join('\n'), { edition: 2021 });

const cases = generated.map(({ type, arms, source }, index) => {
  const matchers = arms.map(({ pattern }) => matcherOf(pattern));
  const runs = type.values.map((value) => {
    const matching = [...arms.keys()].filter((arm) => matchers[arm]!(value));
    const taker = matching.find((arm) => !arms[arm]!.guarded);
    const [maybe, late] = [
      matching.filter((arm) => arm < (taker ?? Infinity)),
      matching.filter((arm) => arm > (taker ?? Infinity)),
    ];
    return { value, taker, maybe, late, empty: false, hole: taker === undefined };
  });
  const site = sites[index]!;
  const { steps, data } = explainCoverage(site, {});
  const within = (pattern: string) => {
    const matches = matcherOf(pattern);
    return runs.filter(({ value }) => matches(value));
  };
  return { arms, source, site, runs, steps, within, data: data as CoverageData };
});

const sorted = (arms: readonly (number | undefined)[]) =>
  [...new Set(arms)].flatMap((arm) => arm ?? []).sort((a, b) => a - b);
const printed = (runs: readonly { value: Small }[]) => runs.map(({ value }) => printSmall(value));

/** Checks "arms 1, 2 and 4 more" where the words are found, and that they are found just where there are such arms. */
function expectArms(text: string, words: RegExp, arms: readonly number[], source: string): void {
  const [, list = ''] = words.exec(text) ?? [];
  const [, listed = '', more = 0] = /^(.*?)(?: and (\d+) more)?$/.exec(list) ?? [];
  const numbers = (listed.match(/\d+/g) ?? []).map((number) => Number(number) - 1);
  expect([numbers, numbers.length + Number(more)], `${text} ${source}`).toEqual([arms.slice(0, 5), arms.length]);
}

test('the generated matches are drawn in every way', () => {
  const sheets = cases.flatMap(({ data }) => data.sheets);
  const count = (holds: (sheet: (typeof sheets)[number]) => boolean) => sheets.filter(holds).length;
  expect(count((sheet) => sheet.kind === 'table' && sheet.down.length === 1)).toBeGreaterThan(40);
  expect(count((sheet) => sheet.kind === 'table' && sheet.down.length === 2)).toBeGreaterThan(40);
  expect(count((sheet) => sheet.kind === 'bands' && sheet.bands.length > 1)).toBeGreaterThan(40);
  expect(count((sheet) => sheet.kind === 'bands' && sheet.spelt)).toBeGreaterThan(40);
});

describe('the picture', () => {
  test('each value lies in one region of every sheet, which shows just its fate', () => {
    for (const { data, runs, within, source } of cases) {
      for (const sheet of data.sheets) {
        const held = tilesOf(sheet).flatMap(({ pattern, maybe, taker, hole, late }) => {
          const own = within(pattern);
          const fates = new Set(own.map((run) => JSON.stringify([run.maybe, run.taker, run.hole])));
          expect([[...fates], sorted(late)], `${pattern} in ${source}`).toEqual([
            [JSON.stringify([maybe, taker, hole])],
            sorted(own.flatMap((run) => run.late)),
          ]);
          return own;
        });
        expect([held.length, new Set(held).size], source).toEqual([runs.length, runs.length]);
      }
    }
  });

  test('the map without guards shows the arm that is sure to take each value', () => {
    const sheets = cases.flatMap(({ data, ...rest }) => (data.unguarded ?? []).map((sheet) => ({ ...rest, sheet })));
    expect(sheets.length).toBeGreaterThan(10);
    for (const { sheet, runs, within, source } of sheets) {
      const held = tilesOf(sheet).flatMap(({ pattern, taker, hole }) =>
        within(pattern).map((run) => run.taker === taker && run.hole === hole && run),
      );
      expect([held.length, new Set(held).size, held.includes(false)], source).toEqual([
        runs.length,
        runs.length,
        false,
      ]);
    }
  });

  test('the labels of a row and a column name the values of their cell', () => {
    let checked = 0;
    for (const { data, within, source } of cases) {
      for (const sheet of data.sheets.filter((each) => each.kind === 'table')) {
        for (const { labels, cells } of sheet.rows) {
          sheet.columns.forEach(({ within: variant, label }, index) => {
            const parts = [...labels, variant ? `${variant}(${label})` : label];
            // These words depend on the labels beside them.
            if (parts.some((part) => /other|not|more|D \S+ \|/.test(part))) return;
            const places = [...sheet.down, sheet.across].map((name) => Number(/\d/.exec(name)));
            const arity = source.split('g: bool')[0]!.split(',').length - 1;
            const fields = Array.from({ length: arity }, (_, place) => parts[places.indexOf(place)] ?? '_');
            const pattern = `(${fields.join(', ').replace(/D ([\d.=]+)/g, 'D { $1 }')})`;
            expect(within(pattern), `${pattern} in ${source}`).toEqual(within(cells[index]!.pattern));
            checked++;
          });
        }
      }
    }
    expect(checked).toBeGreaterThan(1000);
  });

  test('a tried value marks the one region that holds it, and a click tries a value of the region', () => {
    for (const { site, runs, within, source, data } of cases.slice(0, 80)) {
      const run = dice.pick(runs);
      for (const sheet of mapOf(site, { value: printSmall(run.value) }).sheets) {
        const marked = tilesOf(sheet).filter(({ tried }) => tried);
        expect(
          marked.map(({ pattern }) => within(pattern).includes(run)),
          source,
        ).toEqual([true]);
      }
      const { id, action } = dice.pick(tilesOf(data.sheets[0]));
      const { sheets } = mapOf(site, { value: action?.kind === 'try-value' ? action.value : undefined });
      expect(tilesOf(sheets[0]).find(({ tried }) => tried)?.id, source).toBe(id);
    }
  });

  test('the notes are true', () => {
    for (const { data, runs, source } of cases) {
      expect(
        data.notes.some(({ kind }) => kind === 'hole'),
        source,
      ).toBe(runs.some(({ hole }) => hole));
      for (const note of data.notes.filter((each) => each.kind === 'idle')) {
        expect(
          runs.filter((run) => hasShare(run, note.arm)),
          source,
        ).toEqual([]);
        expect(note.earlier, source).toEqual(
          sorted(runs.filter(({ late }) => late.includes(note.arm)).map(({ taker }) => taker)),
        );
      }
    }
  });
});

describe('the narration', () => {
  test('a title says what its arm takes, or may take', () => {
    for (const { arms, runs, steps, within, source } of cases) {
      arms.forEach(({ guarded }, arm) => {
        const { title } = steps[arm + 1]!;
        const won = runs.filter((run) => hasShare(run, arm));
        const [, verb, share = ''] = new RegExp(`^Arm ${arm + 1} (takes|may take|never runs) ?(.*)$`).exec(title) ?? [];
        expect(verb, `${title} in ${source}`).toBe(won.length === 0 ? 'never runs' : guarded ? 'may take' : 'takes');
        if (won.length === 0 || share.includes('…')) return;
        const pattern = /`(.*)`/.exec(share)?.[1] ?? '_';
        const isLeft = share.includes('is left');
        const claimed = within(pattern).filter(({ taker }) => !isLeft || (taker ?? arm) >= arm);
        expect(printed(claimed), `${title} in ${source}`).toEqual(printed(won));
        // Without "what is left", no guard can take any of it first.
        if (!isLeft && !guarded)
          expect(
            won.flatMap(({ maybe }) => maybe),
            `${title} in ${source}`,
          ).toEqual([]);
      });
    }
  });

  test('a step names the arms that came first, and what is still open', () => {
    for (const { arms, runs, steps, source, within } of cases) {
      arms.forEach(({ guarded }, arm) => {
        const { text } = steps[arm + 1]!;
        const won = runs.filter((run) => hasShare(run, arm));
        const earlier = sorted(runs.filter(({ late }) => late.includes(arm)).map(({ taker }) => taker));
        expectArms(text, /[Aa]rms? (\d[\d, adnmore]*?) (?:already took|took earlier)/, earlier, source);
        if (guarded || won.length === 0) return;
        expectArms(
          text,
          /Arms? (\d[\d, adnmore]*?) ha(?:s a guard|ve guards)/,
          sorted(won.flatMap(({ maybe }) => maybe)),
          source,
        );
        const open = runs.filter(({ taker }) => (taker ?? Infinity) > arm);
        expect(text.includes('Nothing is left open'), `${text} ${source}`).toBe(open.length === 0);
        const [, list] = /Still open: (.*)/.exec(text) ?? [];
        if (list === undefined) return;
        const named = [...list.matchAll(/`(.*?)`/g)].flatMap(([, pattern]) => within(pattern!));
        expect(open).toEqual(expect.arrayContaining(named));
        expect(named.length < open.length, `${text} ${source}`).toBe(/\d+ more/.test(list));
      });
    }
  });

  test('regions are counted only where one way of drawing them is sure to be shown', () => {
    const NUMBERS = ['two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];
    for (const { steps, data, source } of cases) {
      const [, count] = /cut into (\w+) regions/.exec(steps[0]!.text) ?? [];
      if (count)
        expect(
          data.sheets.map((sheet) => tilesOf(sheet).length),
          source,
        ).toEqual([NUMBERS.indexOf(count) + 2]);
    }
  });

  test('the verdict is an error just where a value is missing, and names the arms that got nothing', () => {
    for (const { arms, runs, steps, source, data } of cases) {
      const { title, text, mark } = steps.at(-1)!;
      expect(mark === 'error', source).toBe(runs.some(({ hole }) => hole));
      const groups = data.notes.filter(({ kind }) => kind === 'hole').length;
      expect(title.split(' ')[0], source).toBe(['Every', 'One', 'Two', 'Three', 'Four', 'Five'][groups]);
      const idle = [...arms.keys()].filter((arm) => !runs.some((run) => hasShare(run, arm)));
      expectArms(text, /Arms? (\d[\d, adnmore]*?) got nothing/, idle, source);
    }
  });
});
