import { code } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import type { Choice } from './exercise';

/** A site's arms, to choose from or to arrange. */
export function armChoices(checked: CheckedSite): Choice[] {
  return checked.site.arms.map(({ written, syntax }, arm) => {
    const guard = syntax?.guard ? ` if ${checked.textOf(syntax.guard.span)}` : '';
    return { id: String(arm), label: code(checked.textOf(written.span) + guard), arm };
  });
}
