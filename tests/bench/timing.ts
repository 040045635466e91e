import { spawnSync } from 'node:child_process';

export type Command = readonly [program: string, ...args: string[]];

export function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1]!;
}

/** Runs a command that may find errors, but must not fail in any other way. */
export function run(
  [program, ...args]: Command,
  statuses: readonly number[] = [0, 1],
): { milliseconds: number; stderr: string } {
  const start = performance.now();
  const env = { ...process.env, RUSTC_BOOTSTRAP: '1' };
  const { status, stderr, error } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 28, env });
  if (error || !statuses.includes(status ?? -1)) throw error ?? new Error(`${program} ended with ${status}: ${stderr}`);
  return { milliseconds: performance.now() - start, stderr };
}

/** Median wall-clock times. The commands take turns, so that a busy moment slows them alike; the first turn warms up. */
export function timeInTurns(commands: readonly Command[], turns: number): number[] {
  const rounds = Array.from({ length: turns + 1 }, () => commands.map((command) => run(command).milliseconds)).slice(1);
  return commands.map((_, index) => median(rounds.map((round) => round[index]!)));
}
