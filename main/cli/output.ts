import { fstatSync, writeSync } from 'node:fs';
import { plain, type Paint, type Tone } from '../../engine/checks';
import { codeOf, reasonOf, UserError } from '../services/base/user-error';

const ANSI: Record<Tone, string> = { error: '1;91', warning: '1;93', note: '1;92', margin: '1;94', strong: '1' };

const ansi: Paint = (tone, text) => `\x1b[${ANSI[tone]}m${text}\x1b[0m`;

/** Standard output or error. It writes to files and pipes directly, since Node's streams are slow to load. */
class Output {
  readonly paint: Paint;
  private readonly terminal: NodeJS.WriteStream | undefined;
  private closed = false;

  constructor(private readonly descriptor: 1 | 2) {
    const device = fstatSync(descriptor).isCharacterDevice() && (descriptor === 1 ? process.stdout : process.stderr);
    this.terminal = device && device.isTTY ? device : undefined;
    this.paint = wantsColour(this.terminal !== undefined) ? ansi : plain;
  }

  /** A reader that has gone, as `head` does, is no error: the rest is dropped. */
  write(text: string): void {
    if (this.terminal) return void this.terminal.write(text);
    const bytes = Buffer.from(text);
    for (let written = 0; written < bytes.length && !this.closed;) {
      try {
        written += writeSync(this.descriptor, bytes, written);
      } catch (error) {
        const code = codeOf(error);
        if (code === 'EAGAIN') pause();
        else if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') this.closed = true;
        else this.fail(error);
      }
    }
  }

  private fail(error: unknown): never {
    // So that reporting the failure does not fail in its turn.
    this.closed = true;
    throw new UserError(`the output cannot be written: ${reasonOf(error)}`);
  }
}

export const stdout = new Output(1);
export const stderr = new Output(2);

function wantsColour(terminal: boolean): boolean {
  const { NO_COLOR, CLICOLOR_FORCE, TERM } = process.env;
  if (NO_COLOR) return false;
  return (!!CLICOLOR_FORCE && CLICOLOR_FORCE !== '0') || (terminal && TERM !== 'dumb');
}

/** Waits a moment for the other end of a pipe that does not block. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

/** Lines in which the cells of each column start under one another. */
export function formatTable(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  const pad = (cell: string, column: number): string => cell.padEnd(widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
