import type { Finding } from '../../engine/base';
import { messageToJson, printable } from '../../engine/checks';
import type { Arguments, ExitStatus } from './command';
import { stderr } from './output';

/** What a command says of its input, such as what it could not read. Each is named at once, and the command goes on with the rest. */
export class Gaps {
  private status: ExitStatus = 0;
  private readonly unread = new Set<string>();

  constructor(private readonly args: Arguments) {}

  worseOf(status: ExitStatus): ExitStatus {
    return status > this.status ? status : this.status;
  }

  tell(level: 'error' | 'warning', message: string): void {
    if (level === 'error') this.status = 2;
    tell(level, message, this.args);
  }

  /** Passes on the compiler's own word. Its error fails a check, whatever is found here. */
  quote(level: 'error' | 'warning', message: string): void {
    if (level === 'error') this.status = this.worseOf(1);
    tell('note', message, this.args);
  }

  show(code: string): void {
    if (this.args.value('error-format') !== 'json') stderr.write(`\n${code.split('\n').map(printable).join('\n')}\n`);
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
function tell(level: 'error' | 'warning' | 'note', message: string, args: Arguments): void {
  const isJson = args.value('error-format') === 'json';
  const line = isJson
    ? JSON.stringify(messageToJson(level, message))
    : `${stderr.paint(level, level)}: ${printable(message)}`;
  stderr.write(`${line}\n`);
}
