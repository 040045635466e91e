import type { Finding } from '../../base/finding';
import { contains } from '../../base/span';
import type { Site, SiteArm } from './site';
import { walkTyped, type TypedOf, type TypedPattern } from './typed-pattern';

export interface Moving {
  readonly arm: SiteArm;
  readonly binding: TypedOf<'binding'>;
  /** The `&` pattern directly around it. */
  readonly reference: TypedPattern | undefined;
}

/** The variables that a finding points at, and that would borrow but for a `mut` or an `&`. */
export function needlessMoves(site: Site, { span, related = [] }: Finding): Moving[] {
  const marks = [span, ...related.map((each) => each.span)];
  return site.arms.flatMap((arm) => {
    const found: Moving[] = [];
    let reference: TypedOf<'ref'> | undefined;
    const inspect = (part: TypedPattern): void => {
      if (part.kind === 'ref') reference = part;
      if (part.kind !== 'binding' || part.mode !== 'move' || !marks.some((mark) => contains(part.span, mark))) return;
      if (reference?.inner === part) found.push({ arm, binding: part, reference });
      else if (part.inherited !== 'move') found.push({ arm, binding: part, reference: undefined });
    };
    if (arm.resolved && !arm.onlyCompares) walkTyped(arm.resolved(), inspect);
    return found;
  });
}
