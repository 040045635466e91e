/** The verdict on a value that is written as Rust, in the same form as that on bytes. */
import { capitalized, armsNamed } from '../base/wording';
import type { CheckedSite } from '../checks/matching/checked-site';
import { ByteSite } from './bytes/byte-site';
import { attemptOn, type Attempt } from './bytes/try-bytes';
import { holdsUnion } from './bytes/unions';
import { Misfit } from './misfits';
import { Tried } from './tried';
import { tryValue } from './try-value';
import { encode } from './bytes/encode';

export function tryWritten(checked: CheckedSite, value: string): Attempt {
  const request = { value, guards: {} };
  const tried = checked.run && Tried.read(checked.site, checked.run.match, request);
  if (tried instanceof Misfit) return { kind: 'refused', problem: tried.problem };
  // Only in a union can a value be read as what it is not, and there the bytes decide.
  const site = tried && holdsUnion(tried.sample) && ByteSite.of(checked);
  const bytes = site instanceof ByteSite && encode(site.layouts, site.layout, tried?.sample);
  if (site instanceof ByteSite && bytes && !bytes.madeUp) return attemptOn(site, bytes.memory);

  const ran = tryValue(checked, request);
  const verdict = { valid: true, outcome: 'unknown', arm: null, dependsOnOrder: false } as const;
  if (ran.kind === 'unreadable')
    return { kind: 'ran', verdict: { ...verdict, reason: ran.problem }, story: [ran.problem] };
  const { trials, winner, note } = ran;
  const story = [
    ...(note ? [note] : []),
    ...trials.map(({ arm, text }) => `${capitalized(armsNamed([arm]))}: ${text}`),
  ];
  const last = trials.at(-1);
  if (last?.result === 'guard-undecided') {
    const reason = `The guard of ${armsNamed([last.arm])} cannot be worked out from the value alone.`;
    return { kind: 'ran', verdict: { ...verdict, reason }, story: [...story.slice(0, -1), reason] };
  }
  return winner === undefined
    ? { kind: 'ran', verdict: { ...verdict, outcome: 'no-arm' }, story: [...story, 'No arm matches.'] }
    : {
        kind: 'ran',
        verdict: { ...verdict, outcome: 'arm', arm: winner + 1 },
        story: [...story, `Arm ${winner + 1} runs.`],
      };
}
