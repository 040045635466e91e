/** The groups of missing values, and the fix that adds them, against running many values through the arms. */
import { expect, test } from 'vitest';
import { analyzeSource, applyEdits, siteDetail } from '../../engine';
import { legalityAt, legalPattern } from '../../engine/checks/matching/legal-pattern';
import { missingGroups } from '../../engine/checks/matching/missing-groups';
import { summarizeMissing } from '../../engine/checks/matching/missing-summary';
import { checkMatch } from '../../engine/usefulness/verdict';
import { rustcSays } from '../differential/rustc';
import { testNeeding } from '../support/tools';
import { generateMatches, type Generated } from './generate-values';
import { matchesIn, ran } from './trying';

const SEEDS = Number(process.env.MATCHSCOPE_SITES ?? 500) / 4;

function sourceOf(declarations: string, type: string, arms: Generated['arms']): string {
  const lines = arms.map(({ pattern, guarded }, arm) => `        ${pattern}${guarded ? ' if g' : ''} => ${arm},\n`);
  return `${declarations}\npub fn f(x: ${type}, g: bool) -> u8 {\n    match x {\n${lines.join('')}    }\n}\n`;
}

const CASES = Array.from({ length: SEEDS }, (_, seed) => generateMatches(seed, 1, 40)).flatMap(
  ({ declarations, matches }) => {
    const { type, arms, values } = matches[0]!;
    const source = sourceOf(declarations, type.text, arms);
    const analysis = analyzeSource(source);
    const checked = analysis.sites('main.rs').find(({ site }) => site.kind === 'match')!;
    if (!checked.run?.verdict.witnesses.count) return [];
    const alone = (pattern: string) => matchesIn(sourceOf(declarations, type.text, [{ pattern, guarded: false }]))[0]!;
    return [{ source, analysis, checked, ...checked.run, values, alone }];
  },
);

/** What the arm that takes a value returns, where every guard comes out one way. */
function resultOf(checked: (typeof CASES)[number]['checked'], value: string, holds: boolean): string | undefined {
  const { arms } = checked.site;
  const { winner: arm } = ran(checked, value, Object.fromEntries(arms.map((_, index) => [index, holds])));
  return arm === undefined ? undefined : checked.textOf(arms[arm]!.syntax!.body!.span);
}

function firstFixOf({ source, analysis, checked }: (typeof CASES)[number]): string {
  const { fixes } = siteDetail(analysis, checked.id)!.findings.find(({ code }) => code === 'E0004')!;
  const isBare = missingGroups(checked.run!.match).every(({ pattern }) => isWild(pattern));
  expect(fixes![0]!.title, source).toMatch(isBare ? /^Add a `_` arm/ : /^Add the missing arm/);
  return applyEdits(source, fixes![0]!.edits);

  function isWild(pattern: Parameters<typeof legalPattern>[0]): boolean {
    return legalPattern(pattern, legalityAt(checked.site, checked.run!.match.types.viewer)) === '_';
  }
}

test('at most five groups hold every missing value, and an exact group holds no other', () => {
  const seen = { missing: 0, exact: 0, rough: 0 };
  for (const { source, checked, match, values, alone } of CASES) {
    const legality = legalityAt(checked.site, match.types.viewer);
    const groups = missingGroups(match).map((group) => ({
      ...group,
      site: alone(legalPattern(group.pattern, legality)),
    }));
    expect(groups.length, source).toBeLessThanOrEqual(5);
    for (const { exact } of groups) seen[exact ? 'exact' : 'rough']++;
    for (const value of values) {
      const holding = groups.filter(({ site }) => ran(site, value).winner === 0);
      const isMissing = resultOf(checked, value, false) === undefined;
      if (isMissing) seen.missing++;
      expect(isMissing ? holding.length > 0 : !holding.some(({ exact }) => exact), `${value}\n${source}`).toBe(true);
    }
  }
  expect(Math.min(seen.missing, seen.exact, seen.rough)).toBeGreaterThan(5);
});

test('a title counts cases only where the list of all missing values is that long, and else counts the groups', () => {
  const NUMBERS = ['One', 'Two', 'Three', 'Four', 'Five'];
  for (const { source, checked, match, verdict } of CASES) {
    const { title, groups } = summarizeMissing(checked.site, match, verdict);
    const [number = '', noun = ''] = title.split(' ');
    const all = checkMatch(match, { allWitnesses: true }).witnesses.count;
    expect(NUMBERS.indexOf(number) + 1, source).toBe(noun.startsWith('case') ? all : groups.length);
  }
});

test('the first fix gives every value an arm, and changes the arm of none that had one', () => {
  for (const each of CASES) {
    const text = firstFixOf(each);
    const fixed = matchesIn(text)[0]!;
    for (const value of each.values) {
      for (const holds of [true, false]) {
        const before = resultOf(each.checked, value, holds);
        expect(resultOf(fixed, value, holds), `${value}\n${text}`).toBe(before ?? 'todo!()');
      }
    }
  }
});

testNeeding('rustc')('rustc accepts the first fix, and finds nothing unreachable in the arms that it adds', () => {
  const all = CASES.map((each, index) => `mod m${index} {\n${firstFixOf(each)}}`).join('\n');
  const lines = all.split('\n');
  const faults = rustcSays(all).filter(
    ({ level, code, line }) =>
      level === 'error' || (code === 'unreachable_patterns' && !/=> \d+,$/.test(lines[line - 1]!)),
  );
  expect(faults.map(({ text, line }) => `${text}\n${lines[line - 1]}`)).toEqual([]);
});
