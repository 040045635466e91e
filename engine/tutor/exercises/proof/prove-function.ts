/**
 * Proves that a function compiles, and runs it. It knows a small part of Rust, and doubts all the rest: so it may refuse
 * sound code, but what it accepts, rustc accepts. Patterns are left to the engine, which must have found no error.
 */
import type { Analysis } from '../../../analysis/analysis';
import { contains, outermostCall, type Span } from '../../../base/span';
import type { Site } from '../../../rust/patterns/site';
import type * as ast from '../../../rust/syntax/ast';
import { parseExpr } from '../../../rust/syntax/parse';
import { findPart, unknownReason } from '../../../rust/types/fold';
import { UNIT, type Ty } from '../../../rust/types/ty';
import { proveBlock } from './control';
import { deepCopyOf, Exit, fieldOf, printDatum, type Datum } from './data';
import { Doubt } from './doubt';
import { proveExpr } from './expressions';
import { everyValue, tellingValues, type Constant } from './inputs';
import { provePattern } from './patterns';
import { canBorrow, plain, Proof, type Call } from './proof';

/** What a call that panics gives. */
export const PANIC = 'a panic';

export interface Outcome {
  /** Written as Rust, and then whatever was printed. */
  readonly result: string;
  /** The arguments that it may have changed, as they are afterwards. */
  readonly left: string;
}

export interface ProvenFunction {
  readonly panics: readonly Span[];
  readonly constants: readonly Constant[];
  call(inputs: Datum): Outcome;
  /** Arguments with commas between them. Throws `Doubt`. */
  readInputs(text: string): Datum;
  /** A result, as `call` would write it. Throws `Doubt`. */
  readResult(text: string): string;
  printInputs(inputs: Datum): string;
  /** Undefined where there are too many to try. */
  everyInput(): Datum[] | undefined;
  /** Inputs on which it may differ from a function with these constants, the shortest first. */
  tellingInputs(others: readonly Constant[]): Datum[];
}

/** The function that a site stands in. */
export function functionOf({ environment: { owner } }: Site): (ast.ItemOf<'fn'> & { body: ast.Block }) | undefined {
  const { item } = owner;
  return item.kind === 'fn' && item.body && !item.span.expansion ? { ...item, body: item.body } : undefined;
}

export function proveFunction(analysis: Analysis, site: Site): ProvenFunction | Doubt {
  try {
    return proven(analysis, site);
  } catch (error) {
    if (error instanceof Doubt) return error;
    throw error;
  }
}

function proven(analysis: Analysis, site: Site): ProvenFunction {
  const { environment, scope, span } = site;
  const item = functionOf(site);
  const sites = analysis.sites(span.file).filter((each) => item && contains(item.span, outermostCall(each.site.span)));
  const proof = new Proof(site, sites, analysis.text(span.file), proveExpr);
  if (!item || item.async || item.hasSelf || item.generics.params.length > 0) throw proof.beyond(span);
  const head = proof.source.slice(item.span.lo, item.name.span.lo);
  if (/\bconst\b/.test(head) || /\b(packed|deny|forbid)\b/.test(proof.source)) throw proof.beyond(span);
  const typeOf = (type: ast.Type | undefined): Ty => {
    const ty = type ? environment.lowerType(scope, type) : UNIT;
    if (unknownReason(ty) || ty.kind === 'opaque') throw proof.beyond(type?.span ?? span);
    return ty;
  };
  const output = typeOf(item.output);
  // Without a named lifetime, a result may borrow from the one parameter that has any.
  proof.output = { ty: output, mayBorrow: !item.output || /^[^']*&[^']*$/.test(proof.textOf(item.output.span)) };
  proof.isUnsafe = item.unsafe;
  const inputs: Ty & { kind: 'tuple' } = { kind: 'tuple', elements: item.params.map(({ type }) => typeOf(type)) };
  const tests = item.params.map(({ pattern }, at) => {
    const ty = inputs.elements[at] ?? UNIT;
    const given = { ...plain(ty, () => false, false), loans: canBorrow(ty) ? ['caller' as const] : [] };
    return provePattern(proof, pattern, proof.temporary(given, pattern.span));
  });
  const body = proveBlock(proof, item.body, output);
  proof.leaveWith(body, item.body.span);

  const example = (text: string, ty: Ty): Datum => {
    const reader = new Proof(site, [], text, proveExpr);
    reader.isExample = true;
    const { node, problems } = parseExpr(span.file, text, scope.crate.edition);
    if (problems[0]) throw new Doubt(problems[0].message, span);
    return reader.valueAs(node, ty).run({ slots: new Map(), printed: [] });
  };
  const resultFor = (given: Datum): string => {
    const call: Call = { slots: new Map(), printed: [] };
    const told = (result: Datum): string =>
      [printDatum(environment, result, output), ...call.printed].join(', printing ');
    try {
      tests.forEach((test, at) => test(call, fieldOf(given, at), () => true));
      return told(body.run(call));
    } catch (error) {
      if (!(error instanceof Exit)) throw error;
      return error.returned === undefined ? PANIC : told(error.returned);
    }
  };
  const isLent = (ty: Ty): boolean => findPart(ty, (part) => part.kind === 'ref' && part.mutable) !== undefined;
  const lent = [...inputs.elements.entries()].filter(([, ty]) => isLent(ty));
  const printInputs = (given: Datum): string => printDatum(environment, given, inputs).slice(1, -1);
  let every: Datum[] | undefined;
  return {
    panics: proof.panics,
    constants: proof.constants,
    call(original) {
      const given = deepCopyOf(original);
      const result = resultFor(given);
      return { result, left: lent.map(([at, ty]) => printDatum(environment, fieldOf(given, at).held, ty)).join(', ') };
    },
    readInputs: (text) => example(`(${text},)`, inputs),
    readResult: (text) => printDatum(environment, example(text, output), output),
    printInputs,
    everyInput: () => (every ??= everyValue(environment, inputs)),
    tellingInputs(others) {
      const values = tellingValues(environment, inputs, [...proof.constants, ...others]);
      const distinct = new Map(values.map((each) => [printInputs(each), each]));
      return [...distinct].sort(([a], [b]) => a.length - b.length).map(([, each]) => each);
    },
  };
}
