import type { TypeHint } from '../../base/input';
import type { Rules } from '../../base/rules';
import { outermostCall } from '../../base/span';
import type { Place } from '../patterns/place';
import type { Site } from '../patterns/site';
import type { TypedPattern } from '../patterns/typed-pattern';
import { proceduralMacroAmong } from '../resolve/attribute-macros';
import type { BodyDef, FnDef } from '../resolve/definitions';
import type { Program } from '../resolve/program';
import type * as ast from '../syntax/ast';
import { environmentOf } from '../types/environment-of';
import { hasNoParts, mapBound, rewriteType } from '../types/fold';
import { lowerType } from '../types/lower';
import { NEVER, UNIT, unknown, type Ty } from '../types/ty';
import { checkBlock } from './blocks';
import { mismatchesOf } from './coercion';
import { checkCoerced } from './expressions';
import { Facts } from './facts';
import { frameOf, Inference } from './inference';
import { fit, tailOfBlock } from './misfits';
import { riskyNamesAt } from './risky-names';
import { checkParameters } from './sites';
import { arePlain, declareLazily, NeedsFullInference, SKIPPED } from './skim';
import type { TypedBody } from './typed-body';

const UNDECIDED = unknown('nothing in the function decides this type');

/** Infers the types within a function or constant, and finds its sites. Throws `LimitPassed` for too large a type. */
export function inferBody(
  program: Program,
  body: BodyDef,
  rules: Rules,
  typeHints: readonly TypeHint[] = [],
): TypedBody {
  const cx = new Inference(environmentOf(program, body), rules, [...typeHints]);
  cx.facts = new Facts();
  return infer(cx);
}

/** Like `inferBody`, but much quicker, and it may leave out the sites that can have no finding. */
export function skimBody(program: Program, body: BodyDef, rules: Rules, typeHints: readonly TypeHint[]): TypedBody {
  if (typeHints.length === 0) {
    const cx = new Inference(environmentOf(program, body), rules, []);
    cx.skimming = true;
    cx.riskyNames = riskyNamesAt(program, body.scope);
    try {
      return infer(cx);
    } catch (error) {
      if (!(error instanceof NeedsFullInference)) throw error;
    }
  }
  return inferBody(program, body, rules, typeHints);
}

function infer(cx: Inference): TypedBody {
  const body = cx.environment.owner;
  if (body.kind === 'fn') checkFunction(cx, body);
  else if (body.item.value && !isPlainData(body.item.value)) {
    checkCoerced(cx, body.item.value, cx.solver.normalize(cx.declarations.declaredType(body)));
  }

  const { table } = cx;
  if (cx.sites.length > 0) applyFallbacks(cx);
  const unsolved = (variable: Ty): Ty => (table.isOpen(variable) ? UNDECIDED : table.withFallback(variable));
  // The arms of a match mostly share their types.
  const finalTypes = new Map<Ty, Ty>();
  const finalType = (ty: Ty): Ty => {
    if (hasNoParts(ty)) return ty;
    const known = finalTypes.get(ty) ?? table.resolved(ty, unsolved);
    finalTypes.set(ty, known);
    return known;
  };
  const finish = (site: Site<TypedPattern>): Site<TypedPattern> => {
    const doubtful = table.find(site.ty, (part) => table.doubtAbout(part) !== undefined);
    const ty = finalType(site.ty);
    const scrutinee = site.scrutinee && { ...finalPlace(site.scrutinee, finalType), ty };
    return { ...site, ty, scrutinee, assumed: site.assumed ?? (doubtful && table.doubtAbout(doubtful)) };
  };
  const sites = cx.sites.map(finish).sort((a, b) => outermostCall(a.span).lo - outermostCall(b.span).lo);
  const { findings, tainted, unreadable, unsafeUses, innerBodies, blames, facts, guesses } = cx;
  const mismatches = mismatchesOf(cx.solver);
  return {
    sites,
    finalType,
    findings,
    blames,
    facts,
    guesses,
    mismatches,
    tainted,
    unreadable,
    unsafeUses,
    innerBodies,
  };
}

/** Tables of constants can be huge, and hold nothing to check. */
function isPlainData(expr: ast.Expr): boolean {
  switch (expr.kind) {
    case 'literal':
    case 'path':
      return true;
    case 'tuple':
      return expr.elements.every(isPlainData);
    case 'array':
      return expr.table === true || expr.elements.every(isPlainData);
    case 'borrow':
      return isPlainData(expr.operand);
    case 'unary':
      return expr.operator === '-' && isPlainData(expr.operand);
    case 'call':
      return isPlainData(expr.callee) && expr.args.every(isPlainData);
    case 'struct':
      return !expr.base && expr.fields.every(({ value }) => isPlainData(value));
    default:
      return false;
  }
}

function checkFunction(cx: Inference, def: FnDef): void {
  const { solver, table } = cx;
  const { item } = def;
  if (!item.body) return;
  const isSnippet = item.name.span.lo === item.name.span.hi;
  cx.seesEveryName = !isSnippet && !proceduralMacroAmong(def.attributes);
  if (cx.skimming && arePlain(cx, item.params)) {
    cx.frame = frameOf(SKIPPED);
    for (const { pattern, type } of item.params) declareLazily(cx, pattern, () => (type ? cx.lower(type) : SKIPPED));
    checkBlock(cx, item.body);
    return;
  }
  // Within the function, `impl Trait` in its result is whichever type the code returns.
  const written = item.output ? lowerType(cx.declarations.contextOf(def), item.output) : UNIT;
  const revealed = rewriteType(written, (part, descend) => {
    const rebuilt = descend(part);
    if (rebuilt.kind !== 'opaque') return rebuilt;
    const hidden = table.fresh();
    for (const bound of rebuilt.bounds) solver.require(hidden, mapBound(bound, solver.normalize));
    return hidden;
  });
  const output = solver.normalize(revealed);
  cx.frame = frameOf(output);
  checkParameters(
    cx,
    'parameter',
    cx.enabled(item.params),
    cx.declarations.signatureOf(def).params.map(solver.normalize),
  );
  fit(cx, tailOfBlock(item.body), checkBlock(cx, item.body, output), output);
}

/** Gives `i32` and `f64` to the numbers that nothing has decided, where nothing unknown could have. */
function applyFallbacks({ solver, table, neverVariables, scope }: Inference): void {
  solver.spreadDoubt();
  for (const variable of table.undecidedNumbers()) table.unify(variable, table.withFallback(variable));
  solver.settle();
  const waiting = new Set<Ty>(
    table.variablesIn(solver.goals().map((goal) => (goal.kind === 'projection' ? goal.result : goal.self))),
  );
  for (const each of neverVariables) {
    const variable = table.shallow(each);
    if (table.isOpen(variable) && !waiting.has(variable))
      table.unify(variable, scope.crate.edition < 2024 ? UNIT : NEVER);
  }
}

function finalPlace(place: Place, finalType: (ty: Ty) => Ty): Place {
  const ty = finalType(place.ty);
  if ('base' in place) return { ...place, ty, base: finalPlace(place.base, finalType) };
  if (place.kind === 'temporary' && place.castFrom)
    return { ...place, ty, castFrom: finalPlace(place.castFrom, finalType) };
  return { ...place, ty };
}
