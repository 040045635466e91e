import { describe, expect, test } from 'vitest';
import { matchOn, viewOf } from '../../../tests/diagrams/views';
import { generateCrate } from '../../../tests/differential/generate';
import { analyzeSource, type SourceOptions } from '../../analysis/analyze-source';
import { PLAIN, printWitness } from '../../checks/matching/print-pattern';
import { witnessesOf } from '../../checks/matching/rust-match';
import type { ViewOptions } from '../view';
import type { Matrix, SpecializationData, TreeNode } from './data';
import { explainSpecialization } from './view';

const below = (node: TreeNode): TreeNode[] => [node, ...node.children.flatMap(below)];

function tree(source: string, options: ViewOptions = {}, sourceOptions: SourceOptions = {}) {
  const view = viewOf(source, 'specialization', options, sourceOptions);
  const nodes = below((view.data as SpecializationData).root);
  const node = (id: string) => nodes.find((each) => each.id === id)!;
  return {
    nodes,
    node,
    ids: view.steps.map((step) => step.id),
    step: (id: string) => view.steps.find((step) => step.id === id)!,
    matrix: (id: string) => node(id).content as Matrix,
    size: JSON.stringify(view).length,
  };
}

const rowsOf = ({ rows }: Matrix) =>
  rows.map((row) =>
    row.kind === 'gap' ? row.count : `${row.arm + 1}: ${row.cells.map((cell) => cell.text).join(' ')}`,
  );
const piecesOf = ({ split }: Matrix) =>
  split?.pieces.map((each) => each.kind !== 'gap' && `${each.label} ${each.kind}`);
const optionsOf = (action: unknown) => (action as { set: ViewOptions }).set;

const ROUTE = matchOn('(Option<bool>, bool)', ['(Some(true), _)', '(None, true)', '(Some(true), false)', '(_, false)']);

describe('the tree', () => {
  test("a tuple's fields are the first columns, and the narration says so", () => {
    const { matrix, step } = tree(ROUTE);
    expect(matrix('/').columns.map(({ place, type }) => `${place}: ${type}`)).toEqual([
      'x.0: Option<bool>',
      'x.1: bool',
    ]);
    expect(step('start').text).toContain('`x` can have only one shape');
  });

  test('specializing keeps the rows that name the constructor, and the wildcards', () => {
    const { node, matrix, step } = tree(ROUTE);
    expect(node('/Some').edge).toEqual({
      kind: 'written',
      label: 'Some(_)',
      survivors: [0, 2, 3],
      choice: '`x.0` is `Some(_)`',
      dropped: { arms: [1], count: 1 },
    });
    expect(rowsOf(matrix('/Some'))).toEqual(['1: true _', '3: true false', '4: _ false']);
    expect(step('branch/Some').spans.map(({ lo, hi }) => ROUTE.slice(lo, hi))).toEqual([
      'Some(true)',
      'Some(true)',
      '_',
    ]);
  });

  test('the first row left wins a leaf, and an empty matrix gives a witness', () => {
    const { node } = tree(ROUTE);
    expect(node('/Some/true/false').content).toEqual({ kind: 'taken', guarded: [], winner: 0, beaten: [2, 3] });
    expect(node('/Some/missing/missing').content).toMatchObject({ kind: 'uncovered', witness: '(Some(false), true)' });
  });

  test('a guarded row hides nothing below it', () => {
    const { node } = tree(matchOn('bool', ['true if g()', 'true', 'false if g()']));
    expect(node('/true').content).toMatchObject({ kind: 'taken', guarded: [0], winner: 1 });
    expect(node('/false').content).toMatchObject({ kind: 'uncovered', guarded: [2], witness: 'false' });
  });

  test('each alternative of an or-pattern becomes a row', () => {
    expect(rowsOf(tree(matchOn('u8', ['1 | 2', '_'])).matrix('/or'))).toEqual(['1: 1', '1: 2', '2: _']);
  });

  test('ranges split at every endpoint, and slices by the lengths that can be told apart', () => {
    const numbers = piecesOf(tree(matchOn('u8', ['0..=5', '3..=9'])).matrix('/'));
    expect(numbers).toEqual(['0..=2 written', '3..=5 written', '6..=9 written', '10..=255 missing']);
    const { matrix } = tree(matchOn('&[bool]', ['[_]', '[true, .., false]']));
    expect(piecesOf(matrix('/'))).toEqual(['0 missing', '1 written', '2 or more written']);
    expect(matrix('/len-2+').columns.map((column) => column.place)).toEqual(['x[0]', 'x[len-1]']);
  });

  test('beside a missing branch, a written one is skipped unless every witness is asked for', () => {
    const source = matchOn('(bool, bool)', ['(true, true)']);
    expect(tree(source).node('/true/missing').content).toMatchObject({ kind: 'skipped', place: 'x.0' });
    expect(tree(source, { allWitnesses: true }).node('/true/missing').content).toMatchObject({
      witness: '(true, false)',
    });
  });

  test('a value that `if let` rejects is no error', () => {
    const { node, step } = tree('fn f(x: Option<u8>) { if let Some(_) = x {} }');
    expect(node('/missing').content).toMatchObject({ kind: 'fails', witness: 'None' });
    expect(step('verdict').mark).toBeUndefined();
  });

  test('a verdict on an assumed type says so', () => {
    expect(tree('fn f() { match absent() { Some(_) => {} } }').step('verdict').text).toContain(
      'rests on an assumption',
    );
  });

  test('a site that was not checked says why', () => {
    const view = viewOf(matchOn('u8', ['"text"']), 'specialization');
    expect(view.data).toEqual({ notice: true });
    expect(view.steps[0]!.text).toContain('error');
  });
});

describe('an empty case', () => {
  const byValue = matchOn('Result<u8, Void>', ['Ok(_)']);

  test('needs no arm in a valid place', () => {
    const { node, matrix } = tree(byValue);
    expect(matrix('/').columns[0]!.validity).toBe('known-valid');
    expect(node('/missing')).toMatchObject({ edge: { kind: 'empty', label: 'Err(_)' }, content: { kind: 'no-value' } });
  });

  test('is required behind a reference', () => {
    const { node, matrix, step } = tree(matchOn('&Result<u8, Void>', ['Ok(_)']));
    expect(matrix('/').columns[0]).toMatchObject({ place: '*x', validity: 'maybe-invalid' });
    expect(node('/missing')).toMatchObject({ edge: { kind: 'required' }, content: { witness: '&Err(_)' } });
    expect(step('split/').text).toContain('`*x` lies behind the reference `x` and may be invalid');
  });

  test('is required behind a raw pointer and in a union, each for its own reason', () => {
    const told = (parameter: string, place: string) =>
      tree(`enum Void {} union U { f: (Option<std::convert::Infallible>,) }
        unsafe fn f(x: ${parameter}) { match ${place} { None => {} } }`).step('split/').text;
    expect(told('*const Option<Void>', '*x')).toContain('lies behind a raw pointer');
    expect(told('U', 'x.f.0')).toContain('lies in a union');
  });

  test('was required everywhere before 1.82', () => {
    expect(tree(byValue, {}, { rules: 'pre-1.82' }).node('/missing').edge?.kind).toBe('required');
  });
});

describe('"Show me why"', () => {
  test('walks only the path to a missing case', () => {
    expect(tree(ROUTE, { finding: 0 }).ids).toEqual([
      ...['start', 'split/', 'branch/Some', 'split/Some', 'branch/Some/missing', 'split/Some/missing'],
      ...['branch/Some/missing/missing', 'verdict'],
    ]);
  });

  test('walks to the leaves where an unreachable arm is beaten', () => {
    const { ids, step } = tree(ROUTE, { finding: 1 });
    expect(ids.slice(-2)).toEqual(['branch/Some/true/false', 'unreachable-3']);
    expect(step('unreachable-3').text).toContain('arm 1 comes before it');
  });

  test('follows one alternative, not its whole arm', () => {
    const { ids } = tree(matchOn('u8', ['1', '2 | 1', '_']), { finding: 0 });
    expect(ids).toEqual(['start', 'branch/or', 'split/or', 'branch/or/1', 'unreachable-2']);
  });

  test('walks to the number that ranges share or skip', () => {
    expect(tree(matchOn('u8', ['0..=5', '5..=9', '_']), { finding: 0 }).ids.slice(2)).toEqual([
      'branch/5',
      'overlap-2',
    ]);
    expect(tree(matchOn('u8', ['0..5', '6..=9', '_']), { finding: 0 }).ids.slice(2)).toEqual([
      'branch/missing',
      'gap-1',
    ]);
  });
});

describe('a large tree', () => {
  const pairs = (count: number) =>
    matchOn('(u32, bool)', [
      ...Array.from({ length: count }, (_, arm) => `(${arm}, ${arm % 2 === 0})`),
      '(777, false)',
      '_',
    ]);

  test('gives a view that does not grow with it, and holds the path to its finding', () => {
    const [small, large] = [tree(pairs(1000)), tree(pairs(4000))];
    expect(large.nodes.length).toBe(small.nodes.length);
    expect(large.size).toBeLessThan(small.size * 1.1);
    expect(large.node('/777/false').content).toMatchObject({ winner: 777, beaten: [4000, 4001] });
  });

  test('leaves out the middle of a long path, but not its end', () => {
    const flags = (set: number) =>
      `(${Array.from({ length: 60 }, (_, index) => (index === set ? 'true' : '_')).join(', ')})`;
    const source = matchOn(
      `(${'bool, '.repeat(60)})`,
      Array.from({ length: 60 }, (_, set) => flags(set)),
    );
    const { nodes } = tree(source);
    expect(nodes.length).toBeLessThan(50);
    expect(nodes.at(-1)).toMatchObject({ id: '/missing'.repeat(60), content: { kind: 'uncovered' } });
    const leaping = nodes.find((node) => node.children[0]?.edge?.kind === 'more')!;
    expect(tree(source, optionsOf(leaping.toggle?.action)).node(`${leaping.id}/missing`).edge?.label).toBe('false');
  });

  test('shows more branches on request', () => {
    const { nodes, node } = tree(pairs(1000));
    const gap = nodes.flatMap(({ content }) => (content.kind === 'gap' ? [content] : []))[0]!;
    expect(node('/9')).toBeUndefined();
    expect(tree(pairs(1000), optionsOf(gap.action)).node('/9').edge?.label).toBe('9');
  });

  test('can be folded, unfolded and entered', () => {
    const folded = tree(ROUTE, optionsOf(tree(ROUTE).node('/Some').toggle?.action));
    expect(folded.node('/Some').children).toEqual([]);
    expect(tree(ROUTE, optionsOf(folded.node('/Some').toggle?.action)).ids).toEqual(tree(ROUTE).ids);
    expect(tree(ROUTE, { subtree: '/Some/missing' }).nodes.map((each) => each.id)).toEqual([
      '/Some/missing',
      '/Some/missing/false',
      '/Some/missing/missing',
    ]);
    expect(tree(ROUTE, { subtree: '/gone', finding: 9, witness: -1 }).ids).toEqual(tree(ROUTE).ids);
  });
});

test("on generated matches, the tree's holes are the verdict's witnesses, and no unreachable arm wins a leaf", () => {
  const sites = analyzeSource(generateCrate(7, 200, { places: true }), { edition: 2021 }).sites('main.rs');
  let holesSeen = 0;
  for (const site of sites) {
    if (!site.run) continue;
    const { verdict } = site.run;
    const leaves = below((explainSpecialization(site, {}).data as SpecializationData).root).map((node) => node.content);
    const holes = leaves.flatMap((leaf) => (leaf.kind === 'uncovered' || leaf.kind === 'fails' ? [leaf.witness] : []));
    const witnesses = witnessesOf(verdict).map((witness) => printWitness(witness, PLAIN));
    expect(holes[0]).toBe(witnesses[0]);
    if (witnesses.length === verdict.witnesses.count) expect(witnesses).toEqual(expect.arrayContaining(holes));
    const unreachable = verdict.redundancies.filter((each) => each.wholeArm).map((each) => each.arm);
    expect(leaves.filter((leaf) => leaf.kind === 'taken' && unreachable.includes(leaf.winner))).toEqual([]);
    holesSeen += holes.length;
  }
  expect(holesSeen).toBeGreaterThan(50);
});
