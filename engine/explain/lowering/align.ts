/** Lays the four trees of one pattern over each other, so that each part can be followed from stage to stage. */
import { code, inFigures } from '../../base/wording';
import { deconstruct } from '../../checks/matching/deconstruct';
import { printCell } from '../../checks/matching/print-pattern';
import { subpatterns, type Pattern } from '../../rust/patterns/pattern';
import { ownStep } from '../../rust/patterns/reserved-modes';
import type { Site, SiteArm } from '../../rust/patterns/site';
import { typedSubpatterns, type TypedPattern } from '../../rust/patterns/typed-pattern';
import type * as ast from '../../rust/syntax/ast';
import { constructorForm, fieldNames, thirForm } from './explicit-forms';
import type { Change, Form, Part } from './part';
import { hirForm, meaningOf, syntaxForm } from './written-forms';

const MOST_PARTS = 44;
const REST: Form = { kind: 'Rest', detail: '..' };

/** Where a part stands in the one around it. */
interface Position {
  readonly field?: string | undefined;
  /** It is the `..` or `name @ ..` of a slice, which no constructor has a field for. */
  readonly isRest?: boolean | undefined;
  readonly inOr?: boolean | undefined;
  /** It follows a `name @`, whose position it takes once variables are forgotten. */
  readonly underBinding?: boolean | undefined;
}

function changed(change: Change, outcome = ''): { change: Change; outcome: string } {
  return { change, outcome };
}

export class Alignment {
  truncated = false;
  readonly root: Part;
  private parts = 0;

  constructor(
    private readonly site: Site,
    { written, pattern }: SiteArm,
    typed: TypedPattern,
  ) {
    this.root = this.fromSyntax(written, typed, pattern, {});
  }

  /** As many of these as there is room for. */
  private some<Item>(items: readonly Item[], align: (item: Item, index: number) => Part): Part[] {
    const parts: Part[] = [];
    for (const [index, item] of items.entries()) {
      if (++this.parts > MOST_PARTS) {
        this.truncated = true;
        break;
      }
      parts.push(align(item, index));
    }
    return parts;
  }

  /** What lies directly inside parentheses, or what a macro expands to. */
  private unwrapped(written: ast.Pattern): ast.Pattern | undefined {
    if (written.kind === 'paren') return written.inner;
    const expanded =
      written.kind === 'macro'
        ? this.site.environment.program.expand(this.site.scope, written.call, 'pattern')
        : undefined;
    return expanded?.kind === 'expanded' ? expanded.node : undefined;
  }

  private core(written: ast.Pattern): ast.Pattern {
    const inner = this.unwrapped(written);
    return inner ? this.core(inner) : written;
  }

  private fromSyntax(
    written: ast.Pattern,
    typed: TypedPattern,
    explicit: Pattern | undefined,
    position: Position,
  ): Part {
    const inner = this.unwrapped(written);
    if (!inner) return this.throughPointers(written, typed, explicit, position, typed.peeled.length);
    return {
      span: written.span,
      forms: { syntax: syntaxForm(this.site, written) },
      changes: { hir: changed(written.kind === 'paren' ? 'parentheses' : 'macros') },
      within: [this.fromSyntax(inner, typed, explicit, position)],
    };
  }

  private throughPointers(
    written: ast.Pattern,
    typed: TypedPattern,
    explicit: Pattern | undefined,
    position: Position,
    left: number,
  ): Part {
    if (left === 0 || (explicit?.kind !== 'ref' && explicit?.kind !== 'deref'))
      return this.fromTyped(written, typed, explicit, position);
    this.parts++;
    const own = this.explicitPart(explicit, position);
    return {
      ...own,
      changes: { thir: changed('derefs', code(own.forms.thir?.type ?? '')) },
      within: [this.throughPointers(written, typed, explicit.inner, {}, left - 1)],
    };
  }

  private fromTyped(
    written: ast.Pattern,
    typed: TypedPattern,
    explicit: Pattern | undefined,
    position: Position,
  ): Part {
    const own = explicit && this.explicitPart(explicit, position);
    const meaning = meaningOf(typed);
    const isRest = written.kind === 'rest';
    return {
      span: typed.span,
      forms: { ...own?.forms, syntax: isRest ? REST : syntaxForm(this.site, written), hir: hirForm(this.site, typed) },
      changes: {
        ...own?.changes,
        hir: isRest ? changed('rest') : meaning ? changed('names', meaning) : undefined,
        thir: explicit && thirChange(typed, explicit),
      },
      within:
        typed.kind === 'value' && explicit ? this.expansion(explicit) : this.inside(written, typed, explicit, position),
    };
  }

  /** The last two stages of one node. */
  private explicitPart(explicit: Pattern, { field, isRest, inOr, underBinding }: Position): Part {
    const isMerged = inOr && explicit.kind === 'or';
    const failed = explicit.kind === 'error' || explicit.kind === 'unknown';
    const constructor = isRest || isMerged || failed ? undefined : constructorForm(explicit);
    return {
      span: explicit.span,
      forms: {
        thir: { ...thirForm(explicit), field: underBinding ? undefined : field },
        constructors: constructor && { ...constructor, field },
      },
      changes: {
        constructors: isRest
          ? changed('lengths')
          : isMerged
            ? changed('alternatives')
            : constructorChange(explicit, constructor),
      },
      within: [],
    };
  }

  /** The nodes that a constant or a string turned into, which nobody wrote. */
  private expansion(
    explicit: Pattern,
    change: Change = explicit.constant === undefined ? 'strings' : 'constants',
  ): Part[] {
    return this.some(subpatterns(explicit), (part, index) => {
      const own = this.explicitPart(part, positionIn(explicit, index));
      return { ...own, changes: { ...own.changes, thir: changed(change) }, within: this.expansion(part, change) };
    });
  }

  private inside(written: ast.Pattern, typed: TypedPattern, whole: Pattern | undefined, position: Position): Part[] {
    const explicit = whole?.kind === typed.kind ? whole : undefined;
    const explicitParts = explicit ? subpatterns(explicit) : [];
    const children = writtenChildren(written);
    const bySpan = new Map(children.map((child) => [this.core(child).span, child]));
    const parts = this.some(typedSubpatterns(typed), (part, index) => {
      const at =
        explicit?.kind === 'binding'
          ? { ...position, underBinding: true }
          : explicit
            ? positionIn(explicit, index)
            : {};
      return this.fromSyntax(bySpan.get(part.span) ?? part.written, part, explicitParts[index], at);
    });
    if (explicit?.kind !== 'variant' && explicit?.kind !== 'tuple') return parts;

    const restAt = children.findIndex((child) => this.core(child).kind === 'rest');
    const span = children[restAt]?.span ?? written.span;
    const rest: Part[] =
      restAt < 0 ? [] : [{ span, forms: { syntax: REST }, changes: { hir: changed('rest') }, within: [] }];
    const listed = new Set(explicit.fields.map(({ index }) => index));
    const fillers = this.some(
      fieldNames(explicit).filter((_, index) => !listed.has(index)),
      (field) => ({
        span,
        forms: { constructors: { kind: 'Wildcard', detail: '_', field } },
        changes: { constructors: changed('filled', code(`.${field}`)) },
        within: [],
      }),
    );
    // The first field that `..` stands for takes its row.
    const [marker] = rest;
    const [first, ...others] = fillers;
    const skipped =
      marker && first
        ? [
            { ...first, forms: { ...marker.forms, ...first.forms }, changes: { ...marker.changes, ...first.changes } },
            ...others,
          ]
        : [...rest, ...fillers];
    const cut = restAt < 0 ? parts.length : restAt;
    return [...parts.slice(0, cut), ...skipped, ...parts.slice(cut)];
  }
}

function writtenChildren(written: ast.Pattern): readonly ast.Pattern[] {
  if ('elements' in written) return written.elements;
  if ('alternatives' in written) return written.alternatives;
  if ('inner' in written) return [written.inner];
  if (written.kind === 'struct') return written.fields.map(({ pattern }) => pattern);
  return written.kind === 'ident' && written.sub ? [written.sub] : [];
}

function positionIn(parent: Pattern, index: number): Position {
  if (parent.kind === 'variant' || parent.kind === 'tuple')
    return { field: fieldNames(parent)[parent.fields[index]?.index ?? 0] };
  return {
    isRest: parent.kind === 'slice' && !!parent.rest && index === parent.prefix.length,
    inOr: parent.kind === 'or',
  };
}

function thirChange(typed: TypedPattern, explicit: Pattern): Part['changes']['thir'] {
  if (explicit.kind === 'error' || explicit.kind === 'unknown') return undefined;
  const value = (): string => code(printCell(deconstruct(explicit)));
  switch (typed.kind) {
    case 'binding':
      return ownStep(typed).rule === 'bind-by-default' && typed.mode !== 'move'
        ? changed('modes', code(thirForm(explicit).detail))
        : undefined;
    case 'value':
      if (typed.value.kind === 'constant') return changed('constants', value());
      return explicit.kind === 'ref' || explicit.kind === 'slice' ? changed('strings') : undefined;
    case 'range':
      return typed.start?.kind === 'constant' || typed.end?.kind === 'constant'
        ? changed('constants', code(thirForm(explicit).detail))
        : undefined;
    default:
      return undefined;
  }
}

function constructorChange(explicit: Pattern, constructor: Form | undefined): Part['changes']['constructors'] {
  if (explicit.kind === 'binding') return changed('bindings', code(explicit.name));
  if (explicit.kind === 'range' && (!explicit.inclusive || explicit.lo === explicit.hi || explicit.lo === undefined)) {
    const interval = `${constructor?.detail}`;
    const outcome = explicit.lo === explicit.hi ? `${interval}..=${interval}` : interval;
    return changed('intervals', `${code(thirForm(explicit).detail)} is ${code(outcome)}`);
  }
  if (explicit.kind !== 'slice') return undefined;
  const length = inFigures(explicit.prefix.length + explicit.suffix.length, 'element');
  return changed('lengths', `${constructor?.detail.startsWith('VarLen') ? 'at least' : 'exactly'} ${length}`);
}
