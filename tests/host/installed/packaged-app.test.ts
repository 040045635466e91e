import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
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

async function packageApp(): Promise<string> {
  const output = scratchFolder();
  const version = (
    await run(path.join(ELECTRON, 'electron'), ['-p', 'process.versions.electron'], {
      env: { ELECTRON_RUN_AS_NODE: '1' },
    })
  ).trim();
  const settings = [`electronDist=${ELECTRON}`, `electronVersion=${version}`, `directories.output=${output}`];
  const builder = path.join(ROOT, 'node_modules/electron-builder/cli.js');
  await run(process.execPath, [builder, '--linux', 'dir', ...settings.map((setting) => `-c.${setting}`)], {
    cwd: ROOT,
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  });
  return path.join(
    output,
    readdirSync(output).find((name) => name.endsWith('unpacked'))!,
  );
}

testNeeding('Linux, Electron and a display', process.platform === 'linux' && existsSync(ELECTRON) && CAN_SHOW_WINDOW)(
  'the packaged app analyses, exports and teaches from another folder',
  async () => {
    const folder = await packageApp();
    expect(readdirSync(folder)).toEqual(expect.arrayContaining(['LICENSE-MIT', 'THIRD-PARTY-NOTICES.md']));
    const target = path.join(scratchFolder({ 'a.rs': LACKS_NONE }), 'a.rs');
    const user = new Learner(await launchApp('desktop', { program: path.join(folder, 'matchscope'), target }));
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
