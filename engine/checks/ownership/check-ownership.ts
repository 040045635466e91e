/**
 * The borrow errors that a pattern causes in the code after it. A body is lowered to a graph of moves, borrows, uses
 * and assignments (graph.ts), and each check searches that. docs/ownership.md says what is left to rustc.
 */
import type { Finding } from '../../base/finding';
import type { Span } from '../../base/span';
import { onlyNames, type Blame } from '../../rust/infer/blame';
import type { TypedBody } from '../../rust/infer/typed-body';
import type { Site } from '../../rust/patterns/site';
import type * as ast from '../../rust/syntax/ast';
import type { Fault } from './faults';
import { findingOf } from './findings';
import { accessAt, type Node } from './graph';
import { conflictsWith } from './loans';
import { lowerBlock } from './lower-control';
import { bindParameters } from './lower-patterns';
import { Lowering } from './lowering';
import { forbiddenMove, usesAfterMoves } from './moves';
import { forbiddenChanges } from './mutability';
import type { Variable } from './paths';

/** An error that stands outside the pattern that causes it. */
export type Consequence = Blame | (Omit<Blame, 'kind'> & { readonly kind: 'fault'; readonly fault: Fault });

/** What a body does with the variables of its patterns. */
export class Ownership {
  private lowered: Lowering | undefined;

  constructor(
    private readonly typed: TypedBody,
    readonly sites: readonly Site[],
  ) {}

  consequences(): Consequence[] {
    const mayCause = ({ kind, arms }: Site): boolean =>
      arms.some(({ written, onlyCompares, syntax }) => syntax?.guard ?? !(onlyCompares || onlyNames(kind, written)));
    if (!this.sites.some(mayCause)) return [];
    const seen = new Set<string>();
    return this.faults(false).flatMap((fault): Consequence[] => {
      const variable = variableBehind(fault);
      const site = siteBehind(fault);
      if (!site || fault.access.misplaced) return [];
      const finding = findingOf(fault);
      if (!this.isShown(finding) || seen.has(keyOf(finding))) return [];
      seen.add(keyOf(finding));
      const binding = (fault.kind === 'moved' ? fault.move.by?.binding : variable?.binding)?.nameSpan;
      return [{ kind: 'fault', fault, finding, site: site.syntax, binding, use: fault.access.span }];
    });
  }

  /**
   * Whether an edit has added nothing that rustc might refuse and that no finding shows: an unknown type, a type that
   * does not fit, or a fault in which no pattern has a part.
   */
  isAsSoundAs(before: Ownership): boolean {
    const theirs = before.doubts();
    return this.doubts().every((count, index) => count <= (theirs[index] ?? 0));
  }

  /** The variable that an expression such as `&self.items` or `list.first()` starts from. */
  variableUnder(expr: ast.Expr): Variable | undefined {
    const inner =
      'operand' in expr ? expr.operand : 'receiver' in expr ? expr.receiver : 'base' in expr ? expr.base : undefined;
    if (inner) return this.variableUnder(inner);
    const place = this.typed.facts?.places.get(expr);
    return (place?.kind === 'local' && place.declared && this.lowering()?.variables.get(place.declared)) || undefined;
  }

  /** The `if` whose condition is this site, where that is a statement. */
  statementOf({ syntax }: Site): ast.Expr | undefined {
    const expressions = [...(this.typed.facts?.statements.values() ?? [])]
      .flat()
      .flatMap((each) => (each.kind === 'expr' ? each.expr : []));
    return expressions.find((expr) => expr.kind === 'if' && expr.condition === syntax);
  }

  /** Where the variable with this declaring name is used. */
  mentionsOf(name: Span): readonly Span[] {
    return this.lowering()?.variables.get(name)?.mentions ?? [];
  }

  private doubts(): number[] {
    const { guesses, mismatches, blames } = this.typed;
    const unshown = this.faults(true).filter((fault) => !siteBehind(fault) || fault.access.misplaced);
    return [guesses, Math.max(0, mismatches - blames.length), unshown.length];
  }

  /** The engine's copies of std's macros have no text to point at. */
  private isShown({ span }: Finding): boolean {
    return span.expansion === undefined || span.expansion.crate !== this.sites[0]?.environment.program.std.name;
  }

  private lowering(): Lowering | undefined {
    const { facts, finalType } = this.typed;
    const environment = this.sites[0]?.environment;
    if (this.lowered || !facts || environment?.owner.kind !== 'fn') return this.lowered;
    const { params, body } = environment.owner.item;
    const cx = new Lowering(environment, facts, finalType, this.sites);
    cx.graph.start();
    bindParameters(cx, params);
    if (body) lowerBlock(cx, body);
    cx.graph.rankNodes();
    return (this.lowered = cx);
  }

  private faults(ofEveryVariable: boolean): Fault[] {
    const cx = this.lowering();
    if (!cx) return [];
    const byVariable = new Map<Variable, Node[]>();
    for (const node of cx.graph.nodes) {
      const variable = accessAt(node)?.path.variable;
      if (variable && !byVariable.get(variable)?.push(node)) byVariable.set(variable, [node]);
    }
    const faults: Fault[] = [];
    for (const [variable, nodes] of byVariable) {
      if (cx.variables.get(variable.binding.nameSpan) === null) continue;
      const accesses = nodes.flatMap((node) => accessAt(node) ?? []);
      if (ofEveryVariable || accesses.some(({ kind, by }) => kind === 'move' && by?.variable.ofPattern))
        faults.push(...usesAfterMoves(cx.environment, nodes));
      faults.push(...forbiddenChanges(accesses), ...accesses.flatMap((access) => forbiddenMove(access) ?? []));
    }
    for (const node of cx.graph.nodes) {
      if (node.event.kind === 'hold') faults.push(...conflictsWith(node, node.event.variable, node.event.loan));
    }
    return faults;
  }
}

function siteBehind(fault: Fault): Site | undefined {
  const variable = variableBehind(fault);
  return fault.kind === 'changed-in-guard' ? fault.guard.site : variable?.ofPattern ? variable.site : undefined;
}

function variableBehind(fault: Fault): Variable | undefined {
  if (fault.kind === 'changed-in-guard') return undefined;
  return fault.kind === 'moved'
    ? fault.move.by?.variable
    : fault.kind === 'borrowed'
      ? fault.holder
      : fault.access.path.variable;
}

export function keyOf({ code, span }: Finding): string {
  return `${code} ${span.file} ${span.lo} ${span.hi}`;
}
