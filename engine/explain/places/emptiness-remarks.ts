/** For each empty case, and each type that only looks empty: why, and what follows. */
import { code } from '../../base/wording';
import { variantOf } from '../../checks/matching/print-pattern';
import type { RustMatch } from '../../checks/matching/rust-match';
import type { EmptyCase } from '../../checks/places/empty-cases';
import { looksEmpty } from '../../checks/places/near-empty';
import { placesIn, type PlaceNode } from '../../checks/places/place-node';
import type { Site } from '../../rust/patterns/site';
import { emptinessOf } from '../../rust/types/emptiness';
import { groupId } from './boxes';
import { caseRemark } from './cases';
import type { Derivation, Remark } from './data';
import { derivationTold, type FocusedStep } from './narrate';
import { whyEmpty, whyVariantEmpty } from './why-empty';

const MOST_CASES = 3;
const MOST_LOOKALIKES = 2;

export interface EmptinessRemarks {
  readonly remarks: readonly Remark[];
  readonly steps: readonly FocusedStep[];
  /** From a place's or a variant's id to the step that says why it is empty. */
  readonly explainedBy: ReadonlyMap<string, string>;
}

export function emptinessRemarks(
  root: PlaceNode,
  site: Site,
  match: RustMatch,
  cases: readonly EmptyCase[],
): EmptinessRemarks {
  const span = site.scrutinee?.span ?? site.span;
  const { viewer } = match.types;
  const remarks: Remark[] = [];
  const steps: FocusedStep[] = [];
  const explainedBy = new Map<string, string>();
  const explainWhy = (id: string, figures: readonly string[], derivation: Derivation, kind = ''): void => {
    const title = `${kind}${code(derivation.subject)} ${derivation.empty ? 'is empty' : 'only looks empty'}`;
    remarks.push({ id, tone: 'neutral', title, text: '', derivation });
    steps.push({
      id,
      title,
      text: derivationTold(derivation),
      spans: [derivation.source ?? span],
      focus: [...figures.slice(0, 1), id],
    });
    for (const figure of figures) if (!explainedBy.has(figure)) explainedBy.set(figure, id);
  };

  const alike = placesIn(root).filter(
    ({ column, ty }) => column && emptinessOf(ty, viewer) !== 'empty' && looksEmpty(ty, viewer),
  );
  const outermost = alike.filter((place) => !alike.some((outer) => outer !== place && placesIn(outer).includes(place)));
  outermost.slice(0, MOST_LOOKALIKES).forEach((place, index) => {
    explainWhy(
      `looks-empty-${index + 1}`,
      placesIn(place).map((each) => each.id),
      whyEmpty(place.ty, viewer),
    );
  });

  const telling = [...cases.filter((each) => each.unhandled), ...cases.filter((each) => !each.unhandled)];
  telling.slice(0, MOST_CASES).forEach((empty, index) => {
    const { place, ctor } = empty;
    const variant = ctor?.kind === 'variant' ? variantOf(place.ty, ctor) : undefined;
    const inside = place.groups
      .filter((group) => !ctor || group.ctor === ctor)
      .flatMap((group) => group.fields.flatMap(placesIn));
    const figure = variant ? groupId(place, variant.index) : place.id;
    const element = place.ty.kind === 'slice' || (ctor && place.ty.kind === 'array') ? place.ty.element : place.ty;
    if (!explainedBy.has(place.id) || variant) {
      const derivation =
        variant && place.ty.kind === 'adt' ? whyVariantEmpty(place.ty, variant, viewer) : whyEmpty(element, viewer);
      explainWhy(
        `empty-${index + 1}`,
        [figure, ...inside.map((each) => each.id)],
        derivation,
        variant && 'The variant ',
      );
    }
    const remark = caseRemark(empty, site, match, `case-${index + 1}`);
    remarks.push(remark);
    const { id, title, text } = remark;
    steps.push({
      id,
      title,
      text,
      spans: [span],
      focus: [figure, id],
      mark: remark.tone === 'error' ? 'error' : undefined,
    });
  });
  return { remarks, steps, explainedBy };
}
