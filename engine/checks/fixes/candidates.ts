import { replacing } from '../../base/edits';
import type { Edit, Finding, Fix } from '../../base/finding';
import type { Project } from '../../base/input';
import type { Site } from '../../rust/patterns/site';
import type { CheckedSite } from '../matching/checked-site';
import { appendArms, missingArmFixes, neverAlternativeFixes } from './missing-arms';
import { unreachableFixes } from './redundant-arms';

/** The code that a fix may edit. */
export interface Sources {
  readonly project: Project;
  text(file: string): string;
}

/** What might mend a finding of the usefulness algorithm, best first. */
export function candidateFixes(sources: Sources, checked: CheckedSite, finding: Finding): Fix[] {
  const { site, run } = checked;
  const { syntax, span } = site;
  const text = sources.text(span.file);
  const asMatch = 'kind' in syntax && syntax.kind === 'match' ? syntax : undefined;
  switch (finding.code) {
    case 'E0004':
      return run && asMatch ? missingArmFixes(checked, run.match, asMatch, text, enableNever(sources, site)) : [];
    case 'implicit_never_patterns':
      return asMatch ? [{ title: 'Add a `!` arm', edits: appendArms(text, asMatch, ['!,']) }] : [];
    case 'E0005':
      return [
        ...addElse(site, text),
        ...(run ? neverAlternativeFixes(checked, run.match, enableNever(sources, site)) : []),
      ];
    case 'unreachable_patterns':
      return unreachableFixes(finding, site.arms, text);
    case 'irrefutable_let_patterns':
      if (site.kind !== 'let-else') return [];
      return [{ title: 'Remove the `else`', edits: [replacing(span.file, finding.span.hi, span.hi, ';')] }];
    case 'non_contiguous_range_endpoints':
      return swapOperator(finding, text, /\.\.(?![.=])/, '..=', 'Write `..=`');
    case 'overlapping_range_endpoints':
      return [finding, ...(finding.related ?? [])].flatMap((range) =>
        swapOperator(range, text, /\.\.=/, '..', 'End the lower range with `..`'),
      );
    default:
      return [];
  }
}

function swapOperator({ span }: Pick<Finding, 'span'>, text: string, from: RegExp, to: string, title: string): Fix[] {
  const found = from.exec(text.slice(span.lo, span.hi));
  if (!found) return [];
  const lo = span.lo + found.index;
  return [{ title, edits: [replacing(span.file, lo, lo + found[0].length, to)] }];
}

function addElse({ syntax }: Site, text: string): Fix[] {
  const init = 'init' in syntax ? syntax.init : undefined;
  if (!init) return [];
  const written = text.slice(init.span.lo, init.span.hi);
  const needsParentheses = written.endsWith('}') || (init.kind === 'binary' && ['&&', '||'].includes(init.operator));
  const value = needsParentheses ? `(${written})` : written;
  return [{ title: 'Add an `else`', edits: [{ span: init.span, text: `${value} else { todo!() }` }] }];
}

function enableNever(sources: Sources, { scope, span }: Site): Edit | undefined {
  const root = sources.project.crates.find((crate) => crate.name === scope.crate.name)?.root;
  if (root !== span.file) return undefined;
  const start = /^(#!(?!\[).*\n)?(\/\/[!@].*\n)*/.exec(sources.text(root))?.[0].length ?? 0;
  return replacing(root, start, start, '#![feature(never_patterns)]\n');
}
