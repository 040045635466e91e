import { NO_WORK, type Practice } from '../../../contract/progress';
import { tutor } from '../../../state/tutor.svelte';
import { ticketFor } from '../schedule';

export function changePractice(changes: Partial<Practice>, typing = false): void {
  tutor.record({ practice: { ...tutor.progress.practice, ...changes } }, typing);
}

export function setProblem(seed: number): void {
  changePractice({ current: { ticket: ticketFor(tutor.progress, seed), work: NO_WORK } });
}

/** Without a seed, it starts anywhere. */
export function startPractice(choice: Practice['choice'], seed = 1 + Math.floor(Math.random() * 90_000)): void {
  changePractice({ choice, current: undefined });
  setProblem(seed);
}
