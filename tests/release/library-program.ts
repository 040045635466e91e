/** A program written against the release's `matchscope/engine`. It is compiled against the built types, and run. */
import assert from 'node:assert/strict';
import {
  Analysis,
  analyzeSource,
  applyEdits,
  DIAGRAM_NAMES,
  explain,
  LIMITS,
  RULE_SETS,
  siteDetail,
} from 'matchscope/engine';
import type * as engine from 'matchscope/engine';

const codesOf = (analysis: Analysis) => analysis.findings().map(({ code }) => code);
const assertPlain = (data: unknown) => assert.deepEqual(structuredClone(data), data);

const source = '// 🦀\nfn f(x: Option<bool>) { match x { Some(true) => {} None => {} } }';
const textOf = ({ lo, hi }: engine.Span) => source.slice(lo, hi);
const analysis = analyzeSource(source);
const report: engine.FileReport = analysis.report('main.rs');
const site: engine.SiteSummary = report.sites.find(({ kind }) => kind === 'match')!;
const finding: engine.Finding = site.findings[0]!;
assert.deepEqual(analysis.files(), ['main.rs']);
assert.deepEqual(codesOf(analysis), ['E0004']);
assert.deepEqual([report.file, report.findings.length], ['main.rs', 1]);
assert.deepEqual(
  [site.id, site.line, site.column, site.type, site.status, site.owner, site.trivial],
  ['main.rs#1', 2, 25, 'Option<bool>', 'checked', 'f', false],
);
assert.deepEqual(site.arms.map(textOf), ['Some(true)', 'None']);
assert.deepEqual([finding.level, finding.topic, finding.span.file], ['error', 'missing-case', 'main.rs']);
assert.equal(finding.headline, 'non-exhaustive patterns: `Some(false)` not covered');
assert.equal(finding.label, 'pattern `Some(false)` not covered');
assert.equal(textOf(finding.span), 'x');
assert.deepEqual(finding.subject?.kind === 'missing' && finding.subject.witnesses, ['Some(false)']);
assert.ok(finding.title.length > 0 && finding.explanation.length > 0);
const { line, column } = analysis.lines('main.rs').positionOf(finding.span.lo);
assert.deepEqual([line, column], [2, 31]);
assertPlain(report);

const detail: engine.SiteDetail = siteDetail(analysis, site.id)!;
const fix: engine.Fix = detail.findings[0]!.fixes![0]!;
const edits: readonly engine.Edit[] = fix.edits;
assert.equal(textOf(detail.scrutinee!), 'x');
assert.deepEqual(codesOf(analyzeSource(applyEdits(source, edits))), []);
assert.equal(siteDetail(analysis, 'main.rs#99'), undefined);

const diagrams: engine.DiagramName[] = [
  'specialization',
  'witness',
  'places',
  'coverage',
  'bindings',
  'decision',
  'lowering',
  'rules',
];
for (const diagram of diagrams) {
  assert.ok(DIAGRAM_NAMES.includes(diagram), diagram);
  const view: engine.View = explain(analysis, site.id, diagram)!;
  const steps: readonly engine.Step[] = view.steps;
  assert.ok(steps.length > 0 && steps.every(({ id, title, text }) => id && title && text), diagram);
  assert.ok(view.data, diagram);
  assertPlain(view);
}
const stepIds = (diagram: engine.DiagramName, options?: engine.ViewOptions) =>
  explain(analysis, site.id, diagram, options)!.steps.map(({ id }) => id);
assert.equal(stepIds('witness').at(-1), 'witness');
assert.ok(stepIds('specialization').includes('branch/None'));
assert.ok(!stepIds('specialization', { finding: 0 }).includes('branch/None'));

const codesWith = (text: string, options?: engine.SourceOptions) => codesOf(analyzeSource(text, options));
const explicitRef = 'fn f(x: &(u8,)) { let (ref _n,) = x; }';
const edition: engine.Edition = 2021;
assert.deepEqual([codesWith(explicitRef).length, codesWith(explicitRef, { edition }).length], [1, 0]);
assert.deepEqual(analyzeSource(source, { file: 'a.rs' }).files(), ['a.rs']);
const upstream = 'pub enum E { A, B }';
assert.deepEqual(codesWith('fn f(e: up::E) { match e { up::E::A => {} } }', { externs: { up: upstream } }), ['E0004']);

const empty = 'enum V {} fn f(r: Result<u8, V>) { match r { Ok(_) => {} } }';
const ruleSets: engine.RuleSetName[] = ['pre-1.82', 'stable', 'exhaustive-patterns', 'auto-never'];
assert.deepEqual(
  ruleSets.map((rules) => codesWith(empty, { rules })),
  [['E0004'], [], [], []],
);
assert.deepEqual(
  ruleSets.map((rules) => RULE_SETS[rules].proposal),
  [false, false, false, true],
);
assert.ok(ruleSets.every((rules) => RULE_SETS[rules].title && RULE_SETS[rules].summary));

const hinted = 'fn g() { match other::load() { true => {} } }';
const files: Record<string, string> = {
  'app/lib.rs': `mod part; ${hinted}`,
  'app/part.rs': '#[cfg(feature = "on")] fn f(e: up::E) { match e { up::E::A => {} } }',
  'up/lib.rs': upstream,
};
const readFile: engine.ReadFile = (path) => files[path];
const crates: engine.CrateInput[] = [
  { name: 'app', root: 'app/lib.rs', edition, cfg: ['feature="on"'], externs: { up: 'upstream' } },
  { name: 'upstream', root: 'up/lib.rs', edition, dependency: true },
];
const hint: engine.TypeHint = { file: 'app/lib.rs', offset: files['app/lib.rs']!.indexOf('other'), type: 'bool' };
const project: engine.Project = { crates, rules: 'stable', typeHints: [hint] };
const several = new Analysis(project, readFile);
assert.deepEqual([...several.files()].sort(), ['app/lib.rs', 'app/part.rs']);
assert.deepEqual(
  several
    .findings()
    .map(({ level, code, span }) => `${level} ${code} ${span.file}`)
    .sort(),
  ['error E0004 app/lib.rs', 'error E0004 app/part.rs'],
);

const limits = [
  'file size',
  'nesting',
  'chain length',
  'macro recursion',
  'macro expansion',
  'modules',
  'type size',
  'work per match',
  'export length',
  'picture size',
  'export size',
] as const;
assert.ok(limits.every((name) => LIMITS[name].most > 0 && LIMITS[name].unit));
const depth = LIMITS.nesting.most + 1;
assert.equal(analyzeSource('fn f( {').findings()[0]!.topic, 'syntax');
assert.equal(
  analyzeSource(`fn f() { let ${'('.repeat(depth)}x${')'.repeat(depth)} = 1; }`).findings()[0]!.topic,
  'limit',
);

console.log('Every call held.');
