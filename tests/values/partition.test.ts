import { expect, test } from 'vitest';
import { analyzeSource } from '../../engine';
import type { CheckedSite } from '../../engine/checks/matching/checked-site';
import { regionsOf, tilesOf as tilesIn, type CoverageData, type Tile } from '../../engine/explain/coverage/data';
import type { Value } from '../../engine/rust/types/constants/value';
import { readValue } from '../../engine/values/read-value';
import { generateCrate } from '../differential/generate';
import { generateMatches } from './generate-values';
import { mapOf, matchesIn, ran } from './trying';

/** The regions of the sheet that joins none. Undefined where the map is too large to have one. */
function tilesOf({ sheets }: CoverageData): Tile[] | undefined {
  const sheet = sheets.find(({ kind }) => kind === 'bands');
  const isApart = sheet?.kind === 'bands' && (sheet.spelt || sheet !== sheets.at(-1));
  return isApart && regionsOf(sheet).every(({ kind }) => kind === 'tile') ? tilesIn(sheet) : undefined;
}

const marked = (tiles: readonly Tile[] = []) => tiles.filter(({ tried }) => tried);

const hasByteStrings = (site: CheckedSite) => JSON.stringify(mapOf(site).sheets).includes('any other of this length');

/** Whether a value is one of those that a tile's pattern stands for, judged from the pattern's text alone. */
function standsFor({ ctor, fields }: Value, value: Value): boolean {
  if (ctor.kind === 'wildcard') return true;
  if (ctor.kind === 'range') return value.ctor.kind === 'range' && ctor.lo <= value.ctor.lo && value.ctor.lo < ctor.hi;
  if (ctor.kind !== 'slice') {
    return (
      JSON.stringify(ctor) === JSON.stringify(value.ctor) &&
      fields.every((field, at) => standsFor(field, value.fields[at]!))
    );
  }
  const spare = value.fields.length - fields.length;
  if (ctor.open ? spare < 0 : spare !== 0) return false;
  return fields.every((field, at) => standsFor(field, value.fields[at < ctor.prefix ? at : at + spare]!));
}

const { matches, declarations } = generateMatches(7, 200, 10);
const functions = matches.map(({ type, arms }, index) => {
  const written = arms.map(({ pattern, guarded }) => `${pattern}${guarded ? ' if open' : ''} => {}`);
  return `fn f${index}(x: ${type.text}, open: bool) { match x { ${written.join('\n')} } }`;
});
const sites = matchesIn([declarations, ...functions].join('\n'), { edition: 2021 });
const ALL_FALSE = Object.fromEntries(Array.from({ length: 8 }, (_, arm) => [arm, false]));

test('every value lies in exactly one region', () => {
  let checked = 0;
  sites.forEach((site, index) => {
    const tiles = tilesOf(mapOf(site));
    // "Any other string" and "past `usize::MAX`" are said in words, which a pattern cannot check.
    if (!tiles || tiles.some(({ pattern }) => /"|\d\.\d|f32|size::M/.test(pattern)) || hasByteStrings(site)) return;
    const sketches = tiles.map(({ pattern }) => readValue(site.site, pattern));
    for (const text of matches[index]!.values) {
      const value = readValue(site.site, text);
      const holders = tiles.filter((_, at) => standsFor(sketches[at]!, value)).map(({ id }) => id);
      expect(holders, `${text} in ${functions[index]}`).toEqual(
        marked(tilesOf(mapOf(site, { value: text }))).map(({ id }) => id),
      );
      checked++;
    }
  });
  expect(checked).toBeGreaterThan(500);
});

test('the regions of a small type hold each of its values once', () => {
  const arms = '(Some(0..=9), _) => {} (Some(5..200), [true, _]) if g => {} (None | Some(255), [_, false]) => {}';
  const [site] = matchesIn(`fn f(x: (Option<u8>, [bool; 2]), g: bool) { match x { ${arms} } }`);
  const sketches = tilesOf(mapOf(site!))!.map(({ pattern }) => readValue(site!.site, pattern));
  for (const first of ['None', ...Array.from({ length: 256 }, (_, number) => `Some(${number})`)]) {
    for (const second of ['true, true', 'true, false', 'false, true', 'false, false']) {
      const value = readValue(site!.site, `(${first}, [${second}])`);
      expect(sketches.filter((sketch) => standsFor(sketch, value))).toHaveLength(1);
    }
  }
});

test('a region names the arms that its values go to', () => {
  sites.forEach((site, index) => {
    for (const value of matches[index]!.values.slice(0, 5)) {
      const { winner, trials } = ran(site, value, ALL_FALSE);
      const maybe = [...new Set(trials.filter(({ result }) => result === 'guard-false').map(({ arm }) => arm))];
      for (const sheet of mapOf(site, { value }).sheets) {
        expect(marked(tilesIn(sheet)), `${value} in ${functions[index]}`).toMatchObject([{ taker: winner, maybe }]);
      }
    }
  });
});

test('a click on a region tries a value that lies in it', () => {
  sites.slice(0, 150).forEach((site, index) => {
    mapOf(site).sheets.forEach((sheet, position) => {
      for (const { id, action } of tilesIn(sheet).slice(0, 12)) {
        const value = action?.kind === 'try-value' ? action.value : undefined;
        const tiles = tilesIn(mapOf(site, { value }).sheets[position]!);
        expect(marked(tiles), `${value} in ${functions[index]}`).toMatchObject([{ id }]);
      }
    });
  });
});

test.each([undefined, 'exhaustive_patterns', 'never_patterns'] as const)(
  'the map has a hole just where the checker finds a value missing, with the feature %s',
  (feature) => {
    const source = generateCrate(3, 250, feature ? { places: true, feature } : { places: true });
    for (const site of analyzeSource(source, { edition: 2021 }).sites('main.rs')) {
      for (const sheet of site.run ? mapOf(site).sheets : []) {
        expect(
          tilesIn(sheet).some(({ hole }) => hole),
          site.textOf(site.site.span),
        ).toBe(site.run!.verdict.witnesses.count > 0);
      }
    }
  },
);
