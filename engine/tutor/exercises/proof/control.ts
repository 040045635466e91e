/** Blocks, branches and loops. */
import type { Span } from '../../../base/span';
import { code } from '../../../base/wording';
import type * as ast from '../../../rust/syntax/ast';
import { printType } from '../../../rust/types/print-type';
import { BOOL, NEVER, refTo, UNIT, type Ty } from '../../../rust/types/ty';
import { compound, elementOf, Exit, type Compound } from './data';
import { Doubt } from './doubt';
import { Ledger } from './ledger';
import { provePattern, siteOfPattern } from './patterns';
import { anyPlace, behindReferences } from './places';
import { plain, type Call, type ExprOf, type Proof, type Proven, type ProvenPlace } from './proof';

export const NOTHING = plain(UNIT, () => compound());
const always = (): boolean => true;

export function proveBlock(proof: Proof, { statements, span }: ast.Block, want: Ty | undefined): Proven {
  return proof.scoped(span, () => {
    const last = statements.at(-1);
    const tail = last && 'semicolon' in last && !last.semicolon ? last : undefined;
    if (statements.some(({ attributes }) => attributes.length > 0)) throw proof.beyond(span);
    const steps = statements.filter((each) => each !== tail).map((each) => proveStatement(proof, each));
    const ending = steps.some(({ ty }) => ty.kind === 'never') ? { ...NOTHING, ty: NEVER } : NOTHING;
    const value = tail ? proof.valueAs(exprOf(tail), want) : ending;
    if (want && value.ty === UNIT && printType(want) !== '()') {
      const cause = last ? '. A `;` after its last expression throws that value away' : '';
      const reason = `the block ends without a value, where ${code(printType(want))} is needed${cause}`;
      throw new Doubt(reason, last?.span ?? span, !tail);
    }
    const run: Proven['run'] = (call) => {
      for (const step of steps) step.run(call);
      return value.run(call);
    };
    return { ...value, run };
  });
}

function exprOf(statement: ast.Statement & { kind: 'expr' | 'macro' }): ast.Expr {
  return statement.kind === 'expr'
    ? statement.expr
    : { kind: 'macro', call: statement.call, span: statement.call.span };
}

function proveStatement(proof: Proof, statement: ast.Statement): Proven {
  if (statement.kind === 'item') throw proof.beyond(statement.span);
  if (statement.kind === 'let') return proveLet(proof, statement);
  const want = statement.semicolon ? undefined : UNIT;
  return proof.scoped(statement.span, () => ({ ...proof.valueAs(exprOf(statement), want), loans: [] }));
}

const isNumeric = (ty: Ty): boolean => ty.kind === 'int' || (ty.kind === 'tuple' && ty.elements.every(isNumeric));

function proveLet(proof: Proof, { pattern, type, init, otherwise, span }: ast.Statement & { kind: 'let' }): Proven {
  const { environment, scope } = proof.site;
  const stated = type && environment.lowerType(scope, type);
  const isPlain =
    type &&
    pattern.kind === 'ident' &&
    !pattern.byRef &&
    /^(\w+size|[iu]\d+|bool|char|String)$/.test(proof.textOf(type.span));
  if (!init || (type && !isPlain)) throw proof.beyond(span);
  const count = proof.variables.length;
  // A later use may decide the type of a numeral, and the engine has seen the whole function.
  const inferred = siteOfPattern(proof, pattern)?.site.ty;
  const hint = inferred && isNumeric(inferred) ? inferred : undefined;
  const place = stated ? proof.temporary(proof.valueAs(init, stated), init.span) : anyPlace(proof, init, hint);
  proof.access(place, 'read');
  const before = proof.ledger.copy();
  const failed = otherwise && proveBlock(proof, otherwise, undefined);
  if (failed && failed.ty.kind !== 'never') throw proof.beyond(otherwise.span);
  proof.ledger = before;
  const temporaries = proof.variables.slice(count);
  const test = provePattern(proof, pattern, place);
  proof.ledger.end(temporaries, proof.variables);
  return plain(UNIT, (call) => test(call, place.find(call), always) || (failed?.run(call) ?? false));
}

/** Proves each branch from where it starts, and joins those that come to an end. */
function branching(
  proof: Proof,
  want: Ty | undefined,
  branches: readonly ((want: Ty | undefined) => Proven)[],
): Omit<Proven, 'run'> & { values: Proven[] } {
  const ends: Ledger[] = [];
  let ty: Ty | undefined;
  const values = branches.map((branch) => {
    const value = branch(want ?? ty);
    if (value.ty.kind === 'never') return value;
    ty ??= value.ty;
    ends.push(proof.ledger);
    return value;
  });
  if (ends.length > 0) proof.ledger = Ledger.joining(ends);
  return { ty: ty ?? NEVER, loans: values.flatMap(({ loans }) => loans), foreseen: true, values };
}

export function proveMatch(proof: Proof, { scrutinee, arms, span }: ExprOf<'match'>, want: Ty | undefined): Proven {
  const place = anyPlace(proof, scrutinee);
  proof.access(place, 'read');
  if (!proof.sites.some(({ site, status }) => status === 'checked' && site.span.lo === span.lo))
    throw proof.beyond(span);
  let start = proof.ledger;
  const tests: ((call: Call, slot: ReturnType<ProvenPlace['find']>) => boolean)[] = [];
  const proveArm = ({ pattern, guard, body, attributes, elided, span: at }: ast.Arm, type: Ty | undefined): Proven => {
    if (elided || attributes.length > 0) throw proof.beyond(at);
    proof.ledger = start.copy();
    const test = provePattern(proof, pattern, place);
    const holds = guard && onlyReading(proof, () => proof.valueAs(guard, BOOL));
    if (guard) start = start.withSpoiledOf(proof.ledger);
    tests.push((call, slot) => test(call, slot, () => !holds || holds.run(call) === true));
    // An arm without a body is a never pattern.
    return body ? proof.valueAs(body, type) : { ...NOTHING, ty: NEVER };
  };
  const { values, ...joined } = branching(
    proof,
    want,
    arms.map((arm) => (type) => proof.scoped(arm.span, () => proveArm(arm, type))),
  );
  const run: Proven['run'] = (call) => {
    const slot = place.find(call);
    const taken = values[tests.findIndex((test) => test(call, slot))];
    if (!taken) throw new Exit();
    return taken.run(call);
  };
  return { ...joined, run };
}

export function onlyReading(proof: Proof, inner: () => Proven): Proven {
  const { onlyReads } = proof;
  proof.onlyReads = true;
  const value = inner();
  proof.onlyReads = onlyReads;
  return value;
}

export function proveIf(
  proof: Proof,
  { condition, then, otherwise, span }: ExprOf<'if'>,
  want: Ty | undefined,
): Proven {
  if (!otherwise && want && printType(want) !== '()') throw proof.beyond(span);
  const failures: Ledger[] = [];
  let holds: (call: Call) => boolean = always;
  const taken = (type: Ty | undefined): Proven => {
    holds = proveCondition(proof, condition, failures);
    return proveBlock(proof, then, type);
  };
  const {
    values: [yes = NOTHING, no = NOTHING],
    ...joined
  } = branching(proof, otherwise ? want : UNIT, [
    (type) => proof.scoped(then.span, () => taken(type)),
    (type) => {
      proof.ledger = Ledger.joining(failures);
      return otherwise ? proof.scoped(otherwise.span, () => proof.valueAs(otherwise, type)) : NOTHING;
    },
  ]);
  return { ...joined, run: (call) => (holds(call) ? yes : no).run(call) };
}

/** Adds to `failures` how things stand at each point where the condition can fail. */
function proveCondition(proof: Proof, condition: ast.Expr, failures: Ledger[]): (call: Call) => boolean {
  if (condition.kind === 'binary' && condition.operator === '&&') {
    const links = [condition.left, condition.right].map((each) => proveCondition(proof, each, failures));
    return (call) => links.every((link) => link(call));
  }
  if (condition.kind !== 'let') {
    const value = proof.valueAs(condition, BOOL);
    failures.push(proof.ledger.copy());
    return (call) => value.run(call) === true;
  }
  const place = anyPlace(proof, condition.scrutinee);
  proof.access(place, 'read');
  failures.push(proof.ledger.copy());
  const test = provePattern(proof, condition.pattern, place);
  return (call) => test(call, place.find(call), always);
}

/** A reference to a list, or its `.iter()`: the references to its elements. */
export function proveItems(proof: Proof, iterable: ast.Expr): Proven {
  const isIter =
    iterable.kind === 'method' &&
    iterable.method.name === 'iter' &&
    !iterable.method.generics &&
    iterable.args.length === 0;
  const list = isIter
    ? proof.borrow(behindReferences(proof, anyPlace(proof, iterable.receiver)), false)
    : proof.value(iterable);
  const element = list.ty.kind === 'ref' && elementOf(list.ty.target);
  if (!element) throw proof.beyond(iterable.span);
  const run: Proven['run'] = (call) => compound((list.run(call) as { held: Compound }).held.fields);
  return { ...list, ty: refTo(element, list.ty.mutable), run };
}

/** Matches an item, which `run` of the result takes from `item`. */
export function withItem(proof: Proof, pattern: ast.Pattern, item: Proven, span: Span, body: () => Proven): Proven {
  return proof.scoped(span, () => {
    const place = proof.temporary(item, span);
    const test = provePattern(proof, pattern, place);
    const value = body();
    return { ...value, run: (call) => test(call, place.find(call), always) && value.run(call) };
  });
}

export function proveFor(proof: Proof, { pattern, iterable, body, label, span }: ExprOf<'for'>): Proven {
  if (label) throw proof.beyond(span);
  const items = proveItems(proof, iterable);
  const iterator = proof.temporary(items, iterable.span);
  let current = NOTHING.run({ slots: new Map(), printed: [] });
  const round = (): Proven => {
    const skipped = proof.ledger.copy();
    const value = withItem(proof, pattern, { ...items, run: () => current }, span, () => proveBlock(proof, body, UNIT));
    proof.ledger = Ledger.joining([skipped, proof.ledger]);
    proof.access(iterator, 'read');
    return value;
  };
  // The second round meets whatever the first has moved.
  round();
  const each = round();
  return plain(UNIT, (call) => {
    for (const { held } of (items.run(call) as Compound).fields) {
      current = held;
      each.run(call);
    }
    return compound();
  });
}
