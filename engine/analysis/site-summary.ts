import { outermostCall, type Span } from '../base/span';
import type { CheckedSite } from '../checks/matching/checked-site';
import { bindsOnly } from '../rust/patterns/site';
import { printType } from '../rust/types/print-type';
import type { Analysis } from './analysis';
import type { SiteSummary } from './report';

const LONGEST_TITLE = 80;

export function summarizeSite(analysis: Analysis, checked: CheckedSite): SiteSummary {
  const { id, site, status, reason, findings } = checked;
  // A macro of another file, such as `matches!`, has its site where it is called.
  const call = outermostCall(site.span);
  const span = site.span.file === call.file ? site.span : call;
  const title = span === site.span ? titleOf(checked) : checked.textOf(call);
  const isForeign = ({ expansion, standsFor }: Span): boolean =>
    ((standsFor ?? expansion)?.crate ?? site.scope.crate.name) !== site.scope.crate.name;
  return {
    id,
    kind: site.kind,
    span,
    ...analysis.lines(span.file).positionOf(span.lo),
    title:
      title.length > LONGEST_TITLE
        ? `${Array.from(title)
            .slice(0, LONGEST_TITLE - 1)
            .join('')}…`
        : title,
    owner: site.environment.owner.name,
    type: printType(site.ty),
    status,
    reason,
    trivial: bindsOnly(site) && site.kind !== 'match' && findings.length === 0,
    fromLibrary: [site.span, ...site.arms.map(({ written }) => written.span)].every(isForeign),
    arms: site.arms.map(({ written }) => (written.span.file === span.file ? written.span : span)),
    findings,
  };
}

function titleOf({ site, textOf }: CheckedSite): string {
  const pattern = site.arms[0] ? textOf(site.arms[0].written.span) : '';
  switch (site.kind) {
    case 'match':
      return `match ${site.scrutinee ? textOf(site.scrutinee.span) : ''}`;
    case 'let':
    case 'let-chain':
      return `let ${pattern}`;
    case 'let-else':
      return `let ${pattern} … else`;
    case 'if-let':
    case 'if-let-guard':
      return `if let ${pattern}`;
    case 'while-let':
      return `while let ${pattern}`;
    case 'for':
      return `for ${pattern}`;
    case 'parameter':
      return `fn(${pattern})`;
    case 'closure-parameter':
      return `|${pattern}|`;
    case 'assignment':
      return `${pattern} = …`;
  }
}
