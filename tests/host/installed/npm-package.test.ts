import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { startServer } from '../../support/app';
import { ROOT, scratchFolder } from '../../support/cli';
import { findProgram, testNeeding } from '../../support/tools';
import { LACKS_NONE } from '../samples';
import { run } from './run';

const QUIETLY = ['--no-audit', '--no-fund', '--loglevel=error'];
const NOT_SOURCE = /^(\.git|node_modules|dist|release|test-results)$/;

const CONSUMER = {
  'package.json': '{ "private": true, "type": "module" }',
  'a.rs': LACKS_NONE,
  'use.ts': `import { analyzeSource, type Finding } from 'matchscope/engine';
    const findings: Finding[] = analyzeSource('match true { true => {} }').findings();
    // @ts-expect-error This is an error only where the types were found.
    void findings[0]?.absent;
    console.log(findings[0]?.headline);`,
};

/** The source with nothing built, so that packing it builds it and leaves this checkout's `dist/` alone. */
function freshCheckout(): string {
  const folder = scratchFolder();
  cpSync(ROOT, folder, { recursive: true, filter: (file) => !NOT_SOURCE.test(path.relative(ROOT, file)) });
  return folder;
}

/** `modules` is the node_modules that holds the package. */
async function expectWorkingCommand(modules: string, command: string): Promise<void> {
  const cwd = scratchFolder(CONSUMER);
  const checked = spawnSync(command, ['check', 'a.rs'], { cwd, encoding: 'utf8', shell: process.platform === 'win32' });
  expect(checked).toMatchObject({ status: 1, stderr: expect.stringContaining('`None` not covered') });
  for (const [format, start] of Object.entries({ png: '\x89PNG', pdf: '%PDF', pptx: 'PK' })) {
    const args = ['export', 'a.rs', '--scale', '0.5', '--out', `a.${format}`];
    expect(spawnSync(command, args, { cwd, shell: process.platform === 'win32' }).status).toBe(0);
    expect(readFileSync(path.join(cwd, `a.${format}`), 'latin1').slice(0, start.length)).toBe(start);
  }

  expect(spawnSync(command, ['site', '--out', 'site'], { cwd, shell: process.platform === 'win32' }).status).toBe(0);
  expect(readFileSync(path.join(cwd, 'site/index.html'), 'utf8')).toContain('data-engine');

  const program = path.join(modules, 'matchscope/dist/cli/matchscope.cjs');
  const { url } = await startServer({ program, target: path.join(cwd, 'a.rs') });
  expect(await (await fetch(url)).text()).toContain('<title>Matchscope</title>');
  const startup = await fetch(`${url}call/startup`, {
    method: 'POST',
    body: 'null',
    headers: { Origin: new URL(url).origin },
  });
  expect(await startup.json()).toMatchObject({ result: { opened: { text: LACKS_NONE }, notices: [] } });
}

test('the tarball holds no source, installs globally with nothing else, and works from any folder', async () => {
  const checkout = freshCheckout();
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(checkout, 'node_modules'), 'junction');
  const [{ filename, files }] = JSON.parse(
    await run('npm', ['pack', '--json', '--foreground-scripts=false'], { cwd: checkout }),
  );
  const names: string[] = files.map((file: { path: string }) => file.path);
  expect(names.filter((name) => !/^(dist\/|lessons\/|LICENSE-|README|package\.json)/.test(name))).toEqual([]);
  expect(names.filter((name) => /\.test\.|\/cache\//.test(name))).toEqual([]);

  const prefix = scratchFolder();
  await run('npm', ['install', '-g', '--prefix', prefix, '--offline', ...QUIETLY, path.join(checkout, filename)], {
    cwd: prefix,
  });
  const [modules, bin] = process.platform === 'win32' ? ['node_modules', '.'] : ['lib/node_modules', 'bin'];
  await expectWorkingCommand(path.join(prefix, modules), path.join(prefix, bin, 'matchscope'));
  const notices = readFileSync(path.join(prefix, modules, 'matchscope/dist/THIRD-PARTY-NOTICES.md'), 'utf8');
  for (const name of ['svelte', 'valibot', 'pdfkit', '@fontsource/inter', 'SIL OPEN FONT LICENSE'])
    expect(notices).toContain(name);

  const cwd = scratchFolder(CONSUMER);
  symlinkSync(path.join(prefix, modules), path.join(cwd, 'node_modules'), 'junction');
  const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
  await run(process.execPath, [tsc, '--strict', '--module', 'nodenext', 'use.ts'], { cwd });
  expect(await run(process.execPath, ['use.js'], { cwd })).toBe('non-exhaustive patterns: `false` not covered\n');
});

const hasRegistry = () =>
  spawnSync('npm view vite version --prefer-offline --fetch-retries=0', { shell: true, timeout: 60_000 }).status === 0;

testNeeding('git and an npm registry', findProgram('git') !== undefined && hasRegistry())(
  'installing from a git URL builds the package, and leaves no build tool behind',
  async () => {
    const checkout = freshCheckout();
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
    for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Source']])
      await run('git', args, { cwd: checkout });
    const cwd = scratchFolder(CONSUMER);
    await run('npm', ['install', '--prefer-offline', ...QUIETLY, `git+${pathToFileURL(checkout)}`], { cwd });
    const modules = path.join(cwd, 'node_modules');
    await expectWorkingCommand(modules, path.join(modules, '.bin/matchscope'));
    expect(['vite', 'typescript', 'svelte'].filter((name) => existsSync(path.join(modules, name)))).toEqual([]);
  },
);
