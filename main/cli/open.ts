import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { diagramFor } from '../../renderer/contract/diagram-list';
import { REBUILT_FILE } from '../../renderer/contract/pastes';
import { siteAtPlace } from '../../renderer/contract/places';
import { firstSite } from '../../renderer/contract/sites';
import { HANDED_OVER_STUDY, LAST_STEP } from '../../renderer/contract/studies';
import type * as browser from '../browser/server';
import { APP_BUNDLE, homeFolder, PACKAGE_ROOT } from '../services/base/locations';
import { namedPlace } from '../services/base/named-place';
import { isFolder } from '../services/base/paths';
import { UserError } from '../services/base/user-error';
import { writeWhole } from '../services/files/write-whole';
import { selfContained } from '../services/projects/self-contained';
import { printStudy } from '../services/store/study-file';
import { UsageError, type Arguments, type Command, type ExitStatus } from './command';
import { findElectron, type Electron } from './find-electron';
import { stderr, stdout } from './output';
import { startupFailure } from './startup-failure';
import { loadTarget, RUST_OPTIONS } from './target';

/** An Electron that fails sooner than this never showed a window. */
const STARTUP_MS = 8000;

export const command: Command = {
  operands: '[TARGET]',
  // A misspelt command arrives here with its operands, and is what the message should name.
  arity: [0, Infinity],
  summary: 'Open the app',
  options: {
    browser: { help: 'Serve the app to a browser on this machine, and open no window' },
    port: { value: 'NUMBER', help: 'The port for that (by default any free one)' },
    ...RUST_OPTIONS,
  },
  examples: [
    'matchscope',
    'matchscope src/main.rs:68:11',
    'cargo check 2>&1 | matchscope -',
    'matchscope path/to/crate',
    'matchscope --browser --port 8080 meetup.talk',
  ],
  async run(args) {
    const port = Number(args.value('port') ?? 0);
    if (!Number.isInteger(port) || port < 0 || port > 65535) throw new UsageError('`--port` must be from 0 to 65535');
    if (!existsSync(APP_BUNDLE)) throw new UserError('the app has not been built: run `npm run build`');
    const target = await targetOf(args);
    if (args.has('browser') || args.has('port')) return serve(target, port, 'Matchscope is served at');
    const electron = findElectron(PACKAGE_ROOT);
    const outcome = 'absent' in electron ? electron.absent : await showWindow(electron, target);
    if (typeof outcome === 'number') return outcome;
    return serve(target, port, `${outcome}, so Matchscope is served to your browser at`);
  },
};

/** The app opens a path. Standard input and options have none, so they are handed over as a study. */
async function targetOf(args: Arguments): Promise<string | undefined> {
  const [operand, extra] = args.operands;
  const option = Object.keys(RUST_OPTIONS).find((name) => args.has(name));
  if (operand === undefined && option) throw new UsageError(`\`--${option}\` needs a TARGET`);
  if (operand === undefined) return undefined;
  const { path, at } = namedPlace(operand);
  if (at && (!existsSync(path) || isFolder(path))) throw new UsageError(`\`${path}\` is not a file`);
  if (path !== '-' && !existsSync(path)) throw new UsageError(`\`${path}\` is neither a command nor a file or folder`);
  if (extra !== undefined) throw new UsageError(`unexpected argument \`${extra}\``);
  if (path !== '-' && !option) return resolve(operand);
  const { workspace, study, analysis, at: reported } = await loadTarget(path === '-' ? path : resolve(path), args);
  const { source } = workspace;
  if (reported && !option) return `${resolve(source.file)}:${reported.line}:${reported.column ?? 1}`;
  const place = at ?? reported;
  const report = place || source.file === REBUILT_FILE ? analysis.report(source.file) : undefined;
  const named = report && (place ? siteAtPlace(report, analysis.text(source.file), place) : firstSite(report));
  const diagram = (named?.findings[0] && diagramFor(named.findings[0])) ?? 'specialization';
  const start = { diagram, options: {}, step: 0, ...study, ...(named && { site: named.id, step: LAST_STEP }), source };
  const file = join(homeFolder(), HANDED_OVER_STUDY);
  await writeWhole(file, printStudy(selfContained(start, workspace.disk)));
  return file;
}

/** Gives the exit status once the window has closed, or the reason why none opened. */
async function showWindow({ program, args, env }: Electron, target: string | undefined): Promise<ExitStatus | string> {
  const started = Date.now();
  const child = spawn(program, [...args, ...(target ? [target] : [])], { env, stdio: ['ignore', 'ignore', 'pipe'] });
  let log = '';
  child.stderr.on('data', (chunk: Buffer) => (log = (log + chunk.toString()).slice(-4000)));
  let interrupted = false;
  onInterrupt(() => (interrupted = child.kill() || interrupted));
  const [status] = await once(child, 'exit').catch(() => [1]);
  if (status === 0 || interrupted) return 0;
  if (Date.now() - started < STARTUP_MS) return startupFailure(log);
  stderr.write(log);
  throw new UserError('Electron ended unexpectedly');
}

async function serve(target: string | undefined, port: number, announcement: string): Promise<ExitStatus> {
  const server = createRequire(__filename)(join(APP_BUNDLE, 'browser.cjs')) as typeof browser;
  const served = await server
    .serve({ target, port })
    .catch((error: Error) => Promise.reject(new UserError(error.message)));
  const interrupted = new Promise<void>(onInterrupt);
  stdout.write(`${announcement} ${served.url}\n`);
  await interrupted;
  await served.close();
  return 0;
}

/** It goes on listening: a library raises each signal a second time, which would cut short the last writes. */
function onInterrupt(stop: () => void): void {
  process.on('SIGINT', stop).on('SIGTERM', stop);
}
