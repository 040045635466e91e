import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { flipFuses, FuseV1Options, FuseVersion, getCurrentFuseWire } from '@electron/fuses';
import { expect } from 'vitest';
import { Learner } from '../../app/learner';
import { sizeOfPng } from '../../export/files';
import { CAN_SHOW_WINDOW, launchApp } from '../../support/app';
import { ROOT, scratchFolder } from '../../support/cli';
import { testNeeding } from '../../support/tools';
import { LACKS_NONE } from '../samples';
import { run } from './run';

/** An unpacked Electron, so that electron-builder downloads none. */
const ELECTRON = process.env.MATCHSCOPE_ELECTRON_DIST ?? path.join(ROOT, 'node_modules/electron/dist');

/** Builds the portable archive, and unpacks it elsewhere. */
async function unpackedArchive(): Promise<string> {
  const [output, home] = [scratchFolder(), scratchFolder()];
  await run(process.execPath, ['--import', 'tsx', 'build/dist.ts', '--portable', '--out', output], {
    cwd: ROOT,
    env: { ...process.env, MATCHSCOPE_ELECTRON_DIST: ELECTRON },
  });
  const archive = readdirSync(output).find((name) => name.endsWith('.tar.gz'))!;
  await run('tar', ['-xzf', path.join(output, archive)], { cwd: home });
  return path.join(home, path.basename(archive, '.tar.gz'));
}

async function expectFusesSet(program: string): Promise<void> {
  const wire = await getCurrentFuseWire(program);
  const { RunAsNode, EnableNodeOptionsEnvironmentVariable, EnableNodeCliInspectArguments, OnlyLoadAppFromAsar } =
    FuseV1Options;
  const fuses = [RunAsNode, EnableNodeOptionsEnvironmentVariable, EnableNodeCliInspectArguments, OnlyLoadAppFromAsar];
  expect(String.fromCharCode(...fuses.map((fuse) => wire[fuse]))).toBe('0001');
}

testNeeding('Linux, Electron and a display', process.platform === 'linux' && existsSync(ELECTRON) && CAN_SHOW_WINDOW)(
  'the app in the portable archive analyses, exports and teaches from another folder',
  async () => {
    const folder = await unpackedArchive();
    const program = path.join(folder, 'matchscope');
    await expectFusesSet(program);
    // Playwright drives the app through Node's debugger, so this copy has that one fuse put back.
    await flipFuses(program, { version: FuseVersion.V1, [FuseV1Options.EnableNodeCliInspectArguments]: true });
    expect(readdirSync(folder)).toEqual(expect.arrayContaining(['LICENSE-MIT', 'THIRD-PARTY-NOTICES.md']));
    const target = path.join(scratchFolder({ 'a.rs': LACKS_NONE }), 'a.rs');
    const user = new Learner(await launchApp('desktop', { program, target }));
    const { page, errors } = user.app;
    await page.locator('.cm-content', { hasText: 'match level' }).waitFor();
    await page.getByText('not covered').first().waitFor({ state: 'attached' });
    expect(
      await page.evaluate(async () => (await document.fonts.load('12px "JetBrains Mono"')).length),
    ).toBeGreaterThan(0);

    const picture = path.join(path.dirname(target), 'slide.png');
    await user.button('Export').click();
    await page.getByRole('group', { name: 'Preview' }).waitFor();
    await user.choosingPath(picture, () => user.button('Save…').click());
    await page.getByText('Exported slide.png.').waitFor({ timeout: 120_000 });
    expect(sizeOfPng(readFileSync(picture))).toEqual([2560, 1440]);

    await user.button('Learn').click();
    await user.card('first-match').click();
    await user.lesson.getByText(/Lesson 1 of \d\d/).waitFor();
    expect(errors).toEqual([]);
  },
);
