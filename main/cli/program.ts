import { version } from '../../package.json';
import { UserError } from '../services/base/user-error';
import * as check from './check';
import { Arguments, UsageError, type Command, type ExitStatus } from './command';
import { NeedsDeepStack, runOnDeepStack } from './deep-stack';
import { stderr, stdout } from './output';

/** The other commands are loaded when they are named, so that `check` pays for none of them. */
const COMMANDS = new Map<string, () => Promise<{ command: Command }>>([
  ['open', () => import('./open')],
  ['check', () => Promise.resolve(check)],
  ['sites', () => import('./sites')],
  ['explain', () => import('./explain')],
  ['try', () => import('./try')],
  ['export', () => import('./export')],
  ['lessons', () => import('./lessons')],
  ['site', () => import('./site')],
]);

/** Runs `matchscope` with these arguments. */
export async function run(words: readonly string[]): Promise<ExitStatus> {
  const [first = '', ...rest] = words;
  const named = COMMANDS.has(first) ? first : undefined;
  const options = words.includes('--') ? words.slice(0, words.indexOf('--')) : words;
  try {
    if (first === 'help') return await showHelp(rest[0]);
    if (options.includes('--help') || options.includes('-h')) return await showHelp(named);
    if (options.includes('--version') || options.includes('-V')) {
      stdout.write(`matchscope ${version}\n`);
      return 0;
    }
    const command = await loadCommand(named ?? 'open');
    return await command.run(new Arguments(named ? rest : words, command));
  } catch (error) {
    if (error instanceof NeedsDeepStack) return runOnDeepStack(words);
    stderr.write(`${stderr.paint('error', 'error')}: ${describeFailure(error, named)}\n`);
    return 2;
  }
}

async function loadCommand(name: string): Promise<Command> {
  const load = COMMANDS.get(name);
  if (!load) throw new UsageError(`there is no command \`${name}\``);
  return (await load()).command;
}

async function showHelp(name: string | undefined): Promise<ExitStatus> {
  const { commandHelp, programHelp } = await import('./help');
  const entry = async (each: string): Promise<[string, Command]> => [each, await loadCommand(each)];
  stdout.write(
    name ? commandHelp(name, await loadCommand(name)) : programHelp(await Promise.all([...COMMANDS.keys()].map(entry))),
  );
  return 0;
}

function describeFailure(error: unknown, command: string | undefined): string {
  if (error instanceof UsageError) return `${error.message}\nSee \`matchscope ${command ? `${command} ` : ''}--help\`.`;
  if (error instanceof UserError) return error.message;
  return `Matchscope failed, which is a bug in it.\n${error instanceof Error ? error.stack : String(error)}`;
}
