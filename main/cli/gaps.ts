import type { Finding } from '../../engine/base';
import { messageToJson, printable } from '../../engine/checks';
import type { Arguments, ExitStatus } from './command';
import { stderr } from './output';

/** What a command could not read. Each is named at once, and the command goes on with the rest. */
export class Gaps {
  /** Set once an error has been told. */
  status: ExitStatus | undefined;
  private readonly unread = new Set<string>();

  constructor(private readonly args: Arguments) {}

  tell(level: 'error' | 'warning', message: string): void {
    if (level === 'error') this.status = 2;
    tell(level, message, this.args);
  }

  tellUnread(file: string, reason: string): void {
    if (!this.unread.has(file)) this.tell('error', reason);
    this.unread.add(file);
  }

  /** To the engine a file that cannot be read is absent, but the user must not be told to create it. */
  withoutEchoes(findings: readonly Finding[]): Finding[] {
    const names = [...this.unread].map((file) => `\`${file}\``);
    return findings.filter(
      ({ topic, explanation }) => topic !== 'syntax' || !names.some((name) => explanation.includes(name)),
    );
  }
}

/** Writes a message that has no place in the code, in the format that was asked for. */
export function tell(level: 'error' | 'warning' | 'note', message: string, args: Arguments): void {
  const isJson = args.value('error-format') === 'json';
  const line = isJson
    ? JSON.stringify(messageToJson(level, message))
    : `${stderr.paint(level, level)}: ${printable(message)}`;
  stderr.write(`${line}\n`);
}
