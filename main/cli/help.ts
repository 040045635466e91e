import { description } from '../../package.json';
import type { Command } from './command';
import { formatTable, stdout } from './output';

const SOURCES =
  'a .rs file (its `mod` files are followed), a Cargo folder, a .matchscope study, or - for standard input.';
const LINES = 'FILE:LINE picks the site on that line; without a line, the first site with a finding, else the first.';

const STATUSES = [
  ['0', 'No error'],
  ['1', 'Errors in the Rust'],
  ['2', 'Bad usage, unreadable input, or a limit passed'],
];

export function programHelp(commands: readonly (readonly [string, Command])[]): string {
  const usages = commands.map(([name, command]) => [usage(name, command), command.summary]);
  const examples = commands.flatMap(([, command]) => command.examples.slice(0, 2).map((example) => [example]));
  return paragraphs(
    `Matchscope. ${description}`,
    section('Usage', usages),
    `TARGET is ${SOURCES}\n${LINES}`,
    section('Options', [
      ['-h, --help', "Show this help; after a command, that command's options"],
      ['-V, --version', 'Show the version'],
    ]),
    section('Examples', examples),
    section('Exit status', STATUSES),
  );
}

export function commandHelp(name: string, command: Command): string {
  const options = Object.entries(command.options).map(([option, { value, choices, help }]) => [
    value ? `--${option} ${value}` : `--${option}`,
    choices ? `${help}: ${choices.join(', ')}` : help,
  ]);
  const examples = command.examples.map((example) => [example]);
  return paragraphs(
    `${command.summary}.`,
    section('Usage', [[`${usage(name, command)} [OPTIONS]`]]),
    command.operands.includes('TARGET') ? `TARGET is ${SOURCES}` : '',
    command.operands.includes('FILE') ? `FILE is ${SOURCES}\n${LINES}` : '',
    section('Options', options),
    section('Examples', examples),
  );
}

function usage(name: string, { operands }: Command): string {
  return `matchscope ${name === 'open' ? '' : `${name} `}${operands}`;
}

function section(title: string, rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  return [stdout.paint('strong', `${title}:`), ...formatTable(rows).map((line) => `  ${line}`)].join('\n');
}

function paragraphs(...texts: string[]): string {
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}
