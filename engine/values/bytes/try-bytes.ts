/** The verdict on some bytes, as plain data: for the command line, and for whatever grades an answer. */
import type { Prose } from '../../base/finding';
import { capitalized, code } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { printType } from '../../rust/types/print-type';
import { UnknownLayout } from '../layout/layout';
import { ByteSite } from './byte-site';
import { BytesRefused, readMemory, type Memory } from './memory';
import type { BytesRun, RunOptions } from './run';
import { ByteWords } from './words';

export interface Verdict {
  /** Whether the bytes are a value of the type. Null where its layout is not known. */
  readonly valid: boolean | null;
  readonly outcome: BytesRun['outcome'];
  /** Counted from 1, and null unless the outcome is `arm`. */
  readonly arm: number | null;
  /** Another order of tests could end otherwise. */
  readonly dependsOnOrder: boolean;
  /** Why the outcome is `unknown`. */
  readonly reason?: Prose;
}

export type Attempt = Readonly<
  | { kind: 'refused'; problem: Prose }
  /** `story` has a sentence for what was tried, for each arm that is reached, and for the end. */
  | { kind: 'ran'; verdict: Verdict; story: readonly Prose[] }
>;

const MOST_ARMS_TOLD = 12;
export const ORDER_MATTERS =
  'Rust promises no order for the tests within a pattern, and another order could end otherwise.';

/** `text` is as in `'01 ff __'`. */
export function tryBytes(checked: CheckedSite, text: string, options?: RunOptions): Attempt {
  const site = ByteSite.of(checked);
  const memory = site instanceof UnknownLayout ? readMemory(text) : site.read(text);
  if (memory instanceof BytesRefused) return { kind: 'refused', problem: memory.problem };
  if (site instanceof ByteSite) return attemptOn(site, memory, options);
  const reason = `The layout of ${code(printType(checked.site.ty))} is not known: ${site.reason}.`;
  return {
    kind: 'ran',
    verdict: { valid: null, outcome: 'unknown', arm: null, dependsOnOrder: false, reason },
    story: [reason],
  };
}

export function attemptOn(site: ByteSite, memory: Memory, options?: RunOptions): Attempt & { kind: 'ran' } {
  const run = site.run(memory, options);
  const { flaw, outcome, last, dependsOnOrder } = run;
  const words = new ByteWords(site, memory);
  const end = `${words.outcome(run)}.`;
  const told = run.arms.slice(0, last && last.arm + Number(outcome === 'arm')).slice(-MOST_ARMS_TOLD);
  const story = [
    flaw
      ? `These bytes are not a valid ${code(printType(site.layout.type))}: ${words.flaw(flaw)}.`
      : `These bytes are the value ${code(words.value(site.spot))}.`,
    ...told.map((each) => `${capitalized(words.arm(each.arm))} ${words.deeds(each)}.`),
    end,
    ...(dependsOnOrder ? [ORDER_MATTERS] : []),
  ];
  const arm = outcome === 'arm' && last ? last.arm + 1 : null;
  const verdict = { valid: !flaw, outcome, arm, dependsOnOrder, ...(outcome === 'unknown' && { reason: end }) };
  return { kind: 'ran', verdict, story };
}
