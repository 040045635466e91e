/**
 * The sites and findings of one file. After a local edit, the untouched functions keep their summaries from the last
 * analysis, and each is checked again only if one of its sites is opened.
 */
import type { Finding } from '../base/finding';
import { outermostCall, type Span } from '../base/span';
import type { CheckedSite } from '../checks/matching/checked-site';
import type { Site } from '../rust/patterns/site';
import type { BodyDef } from '../rust/resolve/definitions';
import { isSupplementary } from '../rust/syntax/salvage';
import { wasEvaluated } from '../rust/types/constants/calls';
import type { Analysis } from './analysis';
import { bySpan, type CheckedBody } from './check-body';
import type { SiteSummary } from './report';
import { bracesOf, spanOf } from './reuse/edit-since';
import type { LocalEdit } from './reuse/local-edit';
import type { BodyMemo } from './reuse/memo';
import { summarizeSite } from './site-summary';

/** An outermost body, with those inside it. */
interface Unit {
  readonly body: BodyDef;
  /** Whether no other body's results rest on its code, as far as is known. */
  readonly isSealed: boolean;
  readonly isReusable: boolean;
  readonly summaries: SiteSummary[];
  /** For each site, whether it is numbered after the file's others. */
  readonly supplementary: readonly boolean[];
  checked: readonly CheckedBody[] | undefined;
  sites: readonly CheckedSite[] | undefined;
}

export interface FullCheck {
  readonly checked: readonly CheckedBody[];
  /** Whether the body left its crate as it was. */
  readonly isQuiet: boolean;
}

export interface Earlier {
  readonly bodies: readonly BodyMemo[];
  readonly edit: LocalEdit;
}

function standsInSupplement({ attributes, environment: { owner } }: Site): boolean {
  return [...attributes, owner.attributes, ...owner.enclosingAttributes()].some(isSupplementary);
}

export class CheckedFile {
  /** In source order. A site that a macro wrote stands where the macro was called. */
  readonly summaries: readonly SiteSummary[];
  readonly findings: readonly Finding[];
  private readonly units: Unit[] = [];
  /** Where each site is among its unit's, by its number. */
  private readonly places: readonly { readonly unit: Unit; readonly index: number }[];
  private readonly inSourceOrder: CheckedFile['places'];
  private all: readonly CheckedSite[] | undefined;

  constructor(
    private readonly analysis: Analysis,
    file: string,
    bodies: readonly BodyDef[],
    private readonly check: (body: BodyDef) => FullCheck,
    earlier: Earlier | undefined,
  ) {
    let edit = earlier?.edit;
    for (const body of bodies) {
      const memo = earlier?.bodies[this.units.length];
      const isEdited = memo && edit?.touches(memo.span);
      const unit = edit && memo?.sites && !isEdited ? this.reused(body, memo, edit) : this.fresh(body, memo);
      this.units.push(unit);
      // What the edited function has come to declare may count for those after it.
      if (isEdited && !unit.isSealed) edit = undefined;
    }

    const placed = this.units.flatMap((unit) =>
      unit.summaries.map((summary, index) => ({ unit, index, summary, lo: outermostCall(summary.span).lo })),
    );
    placed.sort((a, b) => a.lo - b.lo);
    const rank = ({ unit, index }: (typeof placed)[number]): number => Number(unit.supplementary[index] ?? false);
    this.places = [...placed]
      .sort((a, b) => rank(a) - rank(b))
      .map(({ unit, index, summary }, number) => {
        unit.summaries[index] = { ...summary, id: `${file}#${number}` };
        return { unit, index };
      });
    this.inSourceOrder = placed;
    this.summaries = placed.flatMap(({ unit, index }) => unit.summaries[index] ?? []);
    const checked = this.units.flatMap((unit) => unit.checked ?? []);
    this.findings = [...checked, ...this.summaries].flatMap((each) => each.findings).sort(bySpan);
  }

  site(position: number): CheckedSite | undefined {
    const place = this.places[position];
    return place && this.sitesOf(place.unit)[place.index];
  }

  sites(): readonly CheckedSite[] {
    return (this.all ??= this.inSourceOrder.flatMap(({ unit, index }) => this.sitesOf(unit)[index] ?? []));
  }

  /** The sites of the body at this offset. Outside any, as in a macro's definition, every site may be concerned. */
  sitesAround(offset: number): readonly CheckedSite[] {
    const around = this.units.filter(({ body }) => spanOf(body).lo <= offset && offset <= spanOf(body).hi);
    return around.length > 0 ? around.flatMap((unit) => this.sitesOf(unit)) : this.sites();
  }

  memos(): BodyMemo[] {
    return this.units.map(({ body, isSealed, isReusable, summaries }) => ({
      span: spanOf(body),
      sealed: isSealed && !wasEvaluated(body) ? bracesOf(body) : undefined,
      sites: isReusable ? summaries : undefined,
    }));
  }

  private reused(body: BodyDef, { sealed, sites = [] }: BodyMemo, edit: LocalEdit): Unit {
    const summaries = sites.map((site) => edit.movedSite(site, this.analysis.lines(site.span.file)));
    return {
      body,
      isSealed: !!sealed,
      isReusable: true,
      summaries,
      supplementary: [],
      checked: undefined,
      sites: undefined,
    };
  }

  private fresh(body: BodyDef, memo: BodyMemo | undefined): Unit {
    const { checked, isQuiet } = this.check(body);
    const summaries = this.withIds(checked, []).map((site) => summarizeSite(this.analysis, site));
    const supplementary = checked.flatMap(({ sites }) => sites).map(({ site }) => standsInSupplement(site));
    const isReusable =
      isQuiet &&
      !supplementary.includes(true) &&
      [...checked, ...summaries].every(({ findings }) => findings.length === 0);
    // The constant that calls it may stand in a function that is not checked again.
    const isSealed = isQuiet && (!memo || !!memo.sealed);
    return { body, isSealed, isReusable, summaries, supplementary, checked, sites: undefined };
  }

  private sitesOf(unit: Unit): readonly CheckedSite[] {
    return (unit.sites ??= this.withIds(unit.checked ?? this.check(unit.body).checked, unit.summaries));
  }

  private withIds(checked: readonly CheckedBody[], summaries: readonly SiteSummary[]): CheckedSite[] {
    return checked
      .flatMap(({ sites }) => sites)
      .map((site, index) => ({ ...site, id: summaries[index]?.id ?? '', textOf: this.textOf }));
  }

  private readonly textOf = (span: Span): string => this.analysis.onOneLine(span);
}
