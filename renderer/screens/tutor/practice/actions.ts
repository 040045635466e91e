import type { Ticket } from '../../../../engine/tutor';
import { NO_TALLY, NO_WORK, type Practice } from '../../../contract/progress';
import { tutor } from '../../../state/tutor.svelte';
import { tallyAfter, ticketFor } from '../schedule';

export function changePractice(changes: Partial<Practice>, typing = false): void {
  tutor.record({ practice: { ...tutor.progress.practice, ...changes } }, typing);
}

/** A problem that is left after a wrong answer counts as tried. */
function giveUp(): void {
  const {
    practice: { current },
    tallies,
  } = tutor.progress;
  if (!current || current.work.outcome || current.work.misses === 0) return;
  const { topic } = current.ticket;
  tutor.record({ tallies: { [topic]: tallyAfter(tallies[topic] ?? NO_TALLY, current.work) } });
}

export function leaveProblem(): void {
  giveUp();
  changePractice({ current: undefined });
}

export function setProblem(seed: number, series: Ticket['series']): void {
  giveUp();
  changePractice({
    current: { ticket: { ...ticketFor(tutor.progress, seed), ...(series && { series }) }, work: NO_WORK },
  });
}

/** Without a number, it starts anywhere in the second series, which has every kind of exercise. */
export function startPractice(choice: Practice['choice'], at?: Pick<Ticket, 'seed' | 'series'>): void {
  changePractice({ choice, current: undefined });
  setProblem(at?.seed ?? 1 + Math.floor(Math.random() * 90_000), at ? at.series : 2);
}
