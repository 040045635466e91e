/**
 * The sites and findings of one file. After an edit inside one function, the others keep their summaries from the last
 * analysis, and each is checked again only if one of its sites is opened.
 */
import type { Finding } from '../base/finding';
import { outermostCall, type Span } from '../base/span';
import type { CheckedSite } from '../checks/matching/checked-site';
import type { BodyDef } from '../rust/resolve/definitions';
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
  checked: readonly CheckedBody[] | undefined;
  sites: readonly CheckedSite[] | undefined;
}

export interface Earlier {
  readonly bodies: readonly BodyMemo[];
  readonly edit: LocalEdit;
}

export class CheckedFile {
  /** In source order. A site that a macro wrote stands where the macro was called. */
  readonly summaries: readonly SiteSummary[];
  readonly findings: readonly Finding[];
  private readonly units: Unit[] = [];
  /** Where each site is among its unit's. */
  private readonly places: readonly { readonly unit: Unit; readonly index: number }[];
  private all: readonly CheckedSite[] | undefined;

  constructor(
    private readonly analysis: Analysis,
    file: string,
    bodies: readonly BodyDef[],
    private readonly check: (body: BodyDef) => CheckedBody[],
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
    this.places = placed.sort((a, b) => a.lo - b.lo);
    this.summaries = placed.map(({ unit, index, summary }, position) => {
      return (unit.summaries[index] = { ...summary, id: `${file}#${position}` });
    });
    const checked = this.units.flatMap((unit) => unit.checked ?? []);
    this.findings = [...checked, ...this.summaries].flatMap((each) => each.findings).sort(bySpan);
  }

  site(position: number): CheckedSite | undefined {
    const place = this.places[position];
    return place && this.sitesOf(place.unit)[place.index];
  }

  sites(): readonly CheckedSite[] {
    return (this.all ??= this.places.flatMap((_, position) => this.site(position) ?? []));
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
    return { body, isSealed: !!sealed, isReusable: true, summaries, checked: undefined, sites: undefined };
  }

  private fresh(body: BodyDef, memo: BodyMemo | undefined): Unit {
    const { program } = this.analysis;
    const changesBefore = program.changesTo(body.crate);
    const checked = this.check(body);
    const isQuiet = program.changesTo(body.crate) === changesBefore;
    const summaries = this.withIds(checked, []).map((site) => summarizeSite(this.analysis, site));
    const isReusable = isQuiet && [...checked, ...summaries].every(({ findings }) => findings.length === 0);
    // The constant that calls it may stand in a function that is not checked again.
    const isSealed = isQuiet && (!memo || !!memo.sealed);
    return { body, isSealed, isReusable, summaries, checked, sites: undefined };
  }

  private sitesOf(unit: Unit): readonly CheckedSite[] {
    return (unit.sites ??= this.withIds(unit.checked ?? this.check(unit.body), unit.summaries));
  }

  private withIds(checked: readonly CheckedBody[], summaries: readonly SiteSummary[]): CheckedSite[] {
    return checked
      .flatMap(({ sites }) => sites)
      .map((site, index) => ({ ...site, id: summaries[index]?.id ?? '', textOf: this.textOf }));
  }

  private readonly textOf = (span: Span): string => this.analysis.onOneLine(span);
}
