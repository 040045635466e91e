/**
 * The type errors that a pattern has a part in. Types that fail to fit may be the engine's mistake, so only two kinds
 * are believed: the same type behind more or fewer references, and types that no coercion could ever join.
 */
import { outermostCall, type Span } from '../../base/span';
import type { Site } from '../patterns/site';
import type * as ast from '../syntax/ast';
import { partsOf } from '../types/fold';
import { pathText } from '../types/lower';
import { printType } from '../types/print-type';
import { isStdType, type Ty } from '../types/ty';
import { blame, patternVariableIn } from './blame';
import { coerce, type Branches } from './coercion';
import type { Inference } from './inference';
import * as findings from './misfit-findings';

export function describeType({ table }: Inference, ty: Ty): string {
  const restriction = table.restrictionOf(table.shallow(ty));
  if (restriction) return restriction === 'int' ? 'integer' : 'floating-point number';
  return `\`${printType(table.resolved(ty, (variable) => table.withFallback(variable)))}\``;
}

function misfitOf(cx: Inference, found: Ty, wanted: Ty): findings.Misfit {
  return { found: describeType(cx, found), wanted: describeType(cx, wanted) };
}

/** Whether all of a type is known, but for which number it is. */
export function isSettled({ table }: Inference, ty: Ty): boolean {
  return !table.find(ty, (part) => part.kind === 'unknown' || part.kind === 'projection' || table.isOpen(part));
}

/** Whether one type is a reference and the other is not, and they are the same but for that. */
export function differInDepth(cx: Inference, a: Ty, b: Ty): boolean {
  const { table } = cx;
  if ((table.shallow(a).kind === 'ref') === (table.shallow(b).kind === 'ref')) return false;
  if (!isSettled(cx, a) || !isSettled(cx, b)) return false;
  const [left, right] = [table.withoutReferences(a), table.withoutReferences(b)];
  const isText = (ty: Ty): boolean => ty.kind === 'str' || isStdType(ty, 'String');
  return (isText(left) && isText(right)) || table.probe(() => table.unify(left, right));
}

const RIGID: ReadonlySet<Ty['kind']> = new Set(['var', 'int', 'float', 'bool', 'char', 'str', 'tuple', 'adt', 'ref']);

/** Given that neither coerces to the other as far as the engine can see: whether that is beyond doubt. */
function cannotJoin(cx: Inference, a: Ty, b: Ty): boolean {
  const { table } = cx;
  if (!isSettled(cx, a) || !isSettled(cx, b)) return false;
  const [left, right] = [table.shallow(a), table.shallow(b)];
  if (!RIGID.has(left.kind) || !RIGID.has(right.kind)) return false;
  // What a reference leads to may have a `Deref` that is out of sight.
  if (left.kind === 'ref' && right.kind === 'ref') return false;
  if (left.kind === 'adt' && right.kind === 'adt' && left.def !== right.def) return left.def.name !== right.def.name;
  if (left.kind !== right.kind || (left.kind !== 'adt' && left.kind !== 'tuple')) return true;
  const [ours, theirs] = [partsOf(left), partsOf(right)];
  const clashes = (part: Ty, other: Ty = part): boolean =>
    !table.probe(() => table.unify(part, other)) && cannotJoin(cx, part, other);
  return ours.length !== theirs.length || ours.some((part, index) => clashes(part, theirs[index]));
}

/** The expression that gives a block its value. */
export function tailOf(expr: ast.Expr): ast.Expr {
  return (expr.kind === 'block' && expr.label === undefined && tailOfBlock(expr.block)) || expr;
}

export function tailOfBlock({ statements }: ast.Block): ast.Expr | undefined {
  const last = statements.at(-1);
  return last?.kind === 'expr' && !last.semicolon ? tailOf(last.expr) : undefined;
}

/** Reports a pattern's variable that is a reference where a value is wanted, or the reverse. */
export function blameDepth(cx: Inference, expr: ast.Expr | undefined, found: Ty, wanted: Ty): boolean {
  const variable = expr && cx.variablesUsed.get(expr);
  if (!variable || !differInDepth(cx, found, wanted)) return false;
  const finding = findings.wrongDepth(variable, cx.table.resolved(found), misfitOf(cx, found, wanted), expr.span);
  blame(cx, { kind: 'wrong-depth', finding, site: variable.site, binding: variable.name.span, use: expr.span });
  return true;
}

/** Coerces the value of an expression to what its context wants. */
export function fit(cx: Inference, expr: ast.Expr | undefined, found: Ty, wanted: Ty): void {
  const target = cx.table.shallow(wanted);
  const tail = expr && tailOf(expr);
  if (tail && target.kind === 'ref') cx.facts?.wanted.set(tail, target);
  coerce(cx.solver, found, wanted, () => blameDepth(cx, tail, found, wanted));
}

/** Reports a value that does not fit the variable of a pattern that it is assigned to or compared with. */
export function blameOther(cx: Inference, own: ast.Expr, other: ast.Expr, found: Ty, wanted: Ty): void {
  const variable = patternVariableIn(cx, own);
  if (!variable || !differInDepth(cx, found, wanted)) return;
  const finding = findings.wrongDepth(variable, cx.table.resolved(wanted), misfitOf(cx, found, wanted), other.span);
  blame(cx, { kind: 'wrong-depth', finding, site: variable.site, binding: variable.name.span, use: own.span });
}

/** The branches of one `match` or `if`, as they are added. */
export class BranchValues {
  private first: ast.Expr | undefined;
  /** After one branch that does not fit, rustc compares no more. */
  private isClosed = false;
  private readonly guessesBefore: number;

  /** `site` is absent for an `if` that has no pattern. */
  constructor(
    private readonly cx: Inference,
    readonly branches: Branches,
    private readonly site: Site['syntax'] | undefined,
    private readonly lookUnlike: boolean,
  ) {
    this.guessesBefore = cx.guesses;
  }

  add(body: ast.Expr, found: Ty): void {
    const { cx, branches, first } = this;
    const { hint } = branches;
    const tail = tailOf(body);
    if (hint && cx.table.shallow(hint).kind === 'ref') cx.facts?.wanted.set(tail, hint);
    branches.add(found, (wanted) => {
      // A block is held to the context's type by itself, before it is compared with the other branches.
      if (hint && (body.kind === 'block' || isPrinting(body) || !first)) {
        const isReported = blameDepth(cx, tail, found, hint) || this.alone(body, found);
        this.isClosed ||= !isReported;
        return isReported;
      }
      if (first && !this.isClosed) this.compare(first, body, found, wanted);
      this.isClosed = true;
      return false;
    });
    if (cx.table.shallow(found).kind !== 'never') this.first ??= body;
  }

  /** A block of another type, where the arms before it gave what the context wants. */
  private alone(body: ast.Expr, found: Ty): boolean {
    const { cx, site, first } = this;
    const { hint } = this.branches;
    const tail = tailOf(body);
    if (
      !site ||
      !first ||
      !hint ||
      tail.kind === 'if' ||
      tail.kind === 'match' ||
      !this.isBeyondDoubt(first, body, found, hint)
    )
      return false;
    const span = tail.kind === 'macro' ? valueSpan(cx, tail, true) : tail.span;
    const finding = findings.armsDiffer('mismatched types', misfitOf(cx, found, hint), span, valueSpan(cx, first));
    blame(cx, { kind: 'arms-differ', finding, site });
    return true;
  }

  private compare(first: ast.Expr, body: ast.Expr, found: Ty, wanted: Ty): void {
    const { cx, site } = this;
    const isMatch = !!site && 'arms' in site;
    const headline = `${isMatch ? '`match` arms' : '`if` and `else`'} have incompatible types`;
    const misfit = misfitOf(cx, found, wanted);
    const used = [tailOf(body), tailOf(first)].find((each) => {
      const variable = cx.variablesUsed.get(each);
      return variable && cx.table.shallow(variable.ty).kind === 'ref';
    });
    const variable = used && cx.variablesUsed.get(used);
    if (variable && differInDepth(cx, found, wanted)) {
      const finding = findings.wrongDepth(variable, cx.table.resolved(variable.ty), misfit, valueSpan(cx, body));
      const blamed = { finding: { ...finding, headline }, binding: variable.name.span, use: used.span };
      blame(cx, { kind: 'wrong-depth', site: variable.site, ...blamed });
      return;
    }
    if (!site || !this.isBeyondDoubt(first, body, found, wanted)) return;
    const finding = findings.armsDiffer(headline, misfit, valueSpan(cx, body), valueSpan(cx, first));
    blame(cx, { kind: 'arms-differ', finding, site });
  }

  private isBeyondDoubt(first: ast.Expr, body: ast.Expr, found: Ty, wanted: Ty): boolean {
    // Anything unknown in an arm may be a call that never returns.
    const isSure = this.cx.guesses === this.guessesBefore && !first.span.expansion && !body.span.expansion;
    return this.lookUnlike && isSure && cannotJoin(this.cx, found, wanted);
  }
}

/** std's printing macros expand to a block. */
function isPrinting(body: ast.Expr | ast.Statement): boolean {
  return body.kind === 'macro' && /^e?print(ln)?$/.test(pathText(body.call.path));
}

/** Where rustc points for the value of a branch: its last expression or statement. */
function valueSpan(cx: Inference, body: ast.Expr, asBlock = body.kind === 'block'): Span {
  const tail = tailOf(body);
  const last = (tail.kind === 'block' && tail.block.statements.at(-1)) || tail;
  const result = last.kind === 'macro' ? cx.program.expand(cx.scope, last.call, 'expr') : undefined;
  const expansion = result?.kind === 'expanded' ? result.node.span.expansion : undefined;
  if (expansion?.crate !== cx.program.std.name) return outermostCall(last.span);
  return { ...last.span, standsFor: asBlock && isPrinting(last) ? { ...expansion, rule: undefined } : expansion };
}

/** Reports a `let` with a pattern, whose value is not of the type that it states. */
export function blameAnnotation(
  cx: Inference,
  statement: ast.Statement & { kind: 'let' },
  found: Ty,
  wanted: Ty,
): void {
  const { init, type, pattern } = statement;
  if (!init || !type || blameDepth(cx, tailOf(init), found, wanted)) return;
  // rustc hands the stated type down into other expressions, and reports the part that does not fit.
  const isWhole = ['path', 'field', 'method', 'index', 'unary'].includes(init.kind);
  const { table } = cx;
  const isFaulty = isWhole && pattern.kind !== 'ident' && pattern.kind !== 'wild' && cannotJoin(cx, found, wanted);
  if (!isFaulty || table.shallow(found).kind === 'never') return;
  const finding = findings.wrongAnnotation(misfitOf(cx, found, wanted), init.span, type.span);
  blame(cx, { kind: 'annotation', finding, site: statement });
}

/** Reports the `else` of a `let` that can reach its end. It must hold nothing unknown. */
export function blameElse(cx: Inference, statement: ast.Statement, otherwise: ast.Block, found: Ty): void {
  const { table } = cx;
  const ty = table.shallow(found);
  if (ty.kind === 'never' || ty.kind === 'unknown' || table.isOpen(ty) || otherwise.span.expansion) return;
  const finding = findings.elseGoesOn(describeType(cx, ty), otherwise.span);
  blame(cx, { kind: 'else-goes-on', finding, site: statement });
}

/** Reports a name that nothing declares here, where a pattern declared it for a scope that has ended. */
export function blameScope(cx: Inference, { name, span }: ast.Ident): void {
  const variable = cx.patternNames.get(name);
  if (!variable || span.expansion || variable.name.span.expansion || !cx.seesEveryName) return;
  const finding = findings.outOfScope(variable, span);
  blame(cx, { kind: 'out-of-scope', finding, site: variable.site, binding: variable.name.span, use: span });
}
