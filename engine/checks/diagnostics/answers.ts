/** The question behind a finding: what its author most likely believed, and why Rust reads the code otherwise. */
import type { Finding } from '../../base/finding';
import { code } from '../../base/wording';
import { nameTrapOf, type NameTrap } from '../../rust/patterns/name-traps';
import { needlessMoves } from '../../rust/patterns/needless-moves';
import { walkPattern, type Pattern } from '../../rust/patterns/pattern';
import type { Site, SiteArm } from '../../rust/patterns/site';
import type { Judgement } from '../matching/checked-site';
import { narrowerThanItsType } from './narrow-values';
import { silentTraps } from './silent-traps';

export function withAnswers<Checked extends Judgement & { readonly site: Site }>(checked: Checked): Checked {
  const { site, findings, status } = checked;
  if (findings.length > 0) return { ...checked, findings: findings.map((finding) => answered(site, finding)) };
  const notes = status === 'checked' ? silentTraps(site) : findings;
  return notes.length > 0 ? { ...checked, findings: notes } : checked;
}

function answered(site: Site, finding: Finding): Finding {
  const trap = trapBehind(site, finding);
  if (trap) return { ...finding, topic: 'constants', explanation: trap.explanation, fixes: trap.fixes };
  const more = finding.topic === 'missing-case' ? narrowerThanItsType(site) : resetByMut(site, finding);
  return more ? { ...finding, explanation: `${finding.explanation} ${more}` } : finding;
}

/** A name that is a variable where a value was meant, or the reverse. */
function trapBehind(site: Site, { subject, topic }: Finding): NameTrap | undefined {
  if (subject?.kind === 'unreachable') {
    return subject.coveredBy.map((arm) => trapIn(site, site.arms[arm])).find(Boolean);
  }
  const last = site.arms.at(-1);
  if (topic === 'irrefutable') return trapIn(site, last);
  return subject && last?.pattern.constant !== undefined ? nameTrapOf(site, last.pattern) : undefined;
}

/** One arm may hide thousands, and each of them asks. */
const trapsByArm = new WeakMap<SiteArm, NameTrap | undefined>();

function trapIn(site: Site, arm: SiteArm | undefined): NameTrap | undefined {
  if (!arm || arm.onlyCompares) return undefined;
  if (!trapsByArm.has(arm)) {
    const bindings: Pattern[] = [];
    walkPattern(arm.pattern, (part) => part.kind === 'binding' && bindings.push(part));
    trapsByArm.set(arm, bindings.map((binding) => nameTrapOf(site, binding)).find(Boolean));
  }
  return trapsByArm.get(arm);
}

function resetByMut(site: Site, finding: Finding): string | undefined {
  if (finding.code !== 'E0507' && finding.code !== 'E0508') return undefined;
  const reset = needlessMoves(site, finding).find(({ reference }) => !reference)?.binding;
  if (!reset) return undefined;
  return `The cause is \`mut\`. Without it ${code(reset.name.name)} would borrow, as if written with ${code(reset.inherited)}, but \`mut\` turns that default back into a move.`;
}
