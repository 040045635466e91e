/** What the decision tree's steps say, against running many values through the arms one after the other. */
import { expect, test } from 'vitest';
import { analyzeSource, explain, type View } from '../../engine';
import type { DecisionData, TreeNode } from '../../engine/explain/decision/data';
import { explainDecision } from '../../engine/explain/decision/view';
import { nodesOf } from '../../renderer/diagrams/decision/layout';
import { AWKWARD } from '../diagrams/awkward';
import { LIFE_SIZE, roomFaults } from '../diagrams/rooms';
import { viewOf } from '../diagrams/views';
import { generateCrate } from '../differential/generate';
import { generateMatches } from './generate-values';
import { matchesIn, ran, type Guards } from './trying';

const { dice, matches, declarations } = generateMatches(11, Number(process.env.MATCHSCOPE_SITES ?? 500) / 8, 16);
const functions = matches.map(({ type, arms }, index) => {
  const written = arms.map(({ pattern, guarded }) => `${pattern}${guarded ? ' if g' : ''} => {}`);
  return `fn f${index}(x: ${type.text}, g: bool) { match x { ${written.join(' ')} } }`;
});
const CASES = matchesIn([declarations, ...functions].join('\n')).map((site, index) => {
  const { arms, values } = matches[index]!;
  const runs = values.map((value) => {
    const guards: Guards = Object.fromEntries(arms.map((_, arm) => [arm, dice.chance(0.4)]));
    const { steps, data } = explainDecision(site, { value, guards });
    return { value, winner: ran(site, value, guards).winner, steps, data: data as DecisionData };
  });
  const { steps, data } = explainDecision(site, {});
  return { site, runs, steps, data: data as DecisionData, source: functions[index]! };
});

const NUMBERS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];
const numberIn = (word = ''): number => (NUMBERS.includes(word) ? NUMBERS.indexOf(word) : Number(word));
const isTest = ({ id }: { id: string }): boolean => /^(test|guard):/.test(id);

function nodeAt({ root, stops }: DecisionData, step: number): TreeNode {
  return nodesOf(root).find(({ id }) => id === stops[step])!;
}

test('the path of a value ends at the arm that takes it, which no choice on the way is said to drop', () => {
  for (const { runs, source } of CASES) {
    for (const { value, winner, steps, data } of runs) {
      const at = `${value} in ${source}`;
      expect(steps.at(-1)!.title, at).toMatch(
        winner === undefined ? /^Nothing takes/ : new RegExp(`goes to arm ${winner + 1}$`),
      );
      expect(numberIn(/(\w+) tests?\b/.exec(steps.at(-1)!.text)?.[1]), at).toBe(steps.filter(isTest).length);
      expect(
        data.arrivals.flatMap(({ from }) => from?.dropped.arms ?? []),
        at,
      ).not.toContain(winner);
    }
  }
});

test('in the tour, each node that a value comes by leads to its arm, or is marked as holding a hole', () => {
  for (const { runs, steps, data, source } of CASES) {
    const toured = new Map(steps.map(({ id }, step) => [id, step]));
    for (const { value, winner, steps: own, data: ownData } of runs) {
      for (const [index, { id }] of own.entries()) {
        const step = toured.get(id);
        if (step === undefined || id.startsWith('arm-') || !data.stops[step]) continue;
        const { leadsTo, holdsHole } = nodeAt(data, step);
        expect(winner === undefined ? holdsHole : leadsTo.arms.includes(winner), `${value} at ${id} in ${source}`).toBe(
          true,
        );
        expect(data.arrivals[step]!.from?.choice).toBe(ownData.arrivals[index]!.from?.choice);
      }
    }
  }
});

test('the steps reach each arm that takes a value, each guard that runs, and a hole if a value is missing', () => {
  for (const { runs, steps, source } of CASES) {
    const titles = steps.map(({ title }) => title);
    for (const { value, winner, steps: own } of runs) {
      const guards = own.filter(({ id }) => id.startsWith('guard:')).map(({ title }) => title);
      const end = winner === undefined ? 'No arm is left on this path' : `Arm ${winner + 1} runs`;
      expect(titles, `${value} in ${source}`).toEqual(expect.arrayContaining([end, ...guards]));
    }
    expect(new Set(steps.map(({ id }) => id)).size).toBe(steps.length);
  }
});

test('the counts of tests and of ways are true, and an arm that is said never to run takes nothing', () => {
  for (const { runs, steps, data, source } of CASES) {
    const most = numberIn(/(\w+) tests?\b/.exec(steps[0]!.title.toLowerCase())?.[1]);
    for (const { winner, steps: own } of runs) {
      expect(own.filter(isTest).length, source).toBeLessThanOrEqual(most);
      expect(data.unreachable.arms, source).not.toContain(winner);
    }
    for (const [step, { title }] of steps.entries()) {
      const ways = /leads (\w+) ways$/.exec(title)?.[1];
      if (ways) expect(nodeAt(data, step).children, source).toHaveLength(numberIn(ways));
    }
  }
});

test('the value that a hole gives as its example is taken by no arm when the guards fail', () => {
  let tried = 0;
  for (const { site, data, source } of CASES) {
    const guards = Object.fromEntries(site.site.arms.map((_, arm) => [arm, false]));
    // A `_` for "any other string" or float does not say which.
    if (/str|f32|u8\]|size/.test(source.slice(0, source.indexOf('{'))) || /"|\d\.\d/.test(source)) continue;
    for (const { example } of data.arrivals) {
      if (example === undefined) continue;
      tried++;
      expect(ran(site, example, guards).winner, `${example} in ${source}`).toBeUndefined();
    }
  }
  expect(tried).toBeGreaterThan(20);
});

const some = ({ steps }: View): number[] =>
  [...steps.keys()].filter((step) => step % 4 === 0 || step === steps.length - 1);

test.each(Object.keys(LIFE_SIZE))('every step of %s can be read in every room', (name) => {
  expect(roomFaults(viewOf(LIFE_SIZE[name]!, 'decision'))).toEqual([]);
});

test('so can awkward and generated matches, with and without a value', () => {
  const faults = [...AWKWARD, generateCrate(7, 25, { places: true })].flatMap((source) => {
    const analysis = analyzeSource(source, { edition: 2021 });
    return analysis.sites('main.rs').flatMap(({ id, site }) =>
      (site.kind === 'parameter' ? [] : [{}, { value: '_' }]).flatMap((options) => {
        const view = explain(analysis, id, 'decision', options)!;
        return roomFaults(view, some(view)).map((fault) => `${id}, ${fault}`);
      }),
    );
  });
  expect(faults).toEqual([]);
});
