import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe } from 'vitest';
import { matchOn } from '../diagrams/views';
import { sizeOfPng } from '../export/files';
import { MODES, testIn } from '../support/app';
import { scratchFolder } from '../support/cli';
import { expect, startWorkbench, type User } from './user';

const preview = (user: User) => user.page.getByRole('group', { name: 'Preview' });
const dialog = (user: User) => user.page.getByRole('dialog', { name: 'Export' });

async function openDialog(user: User, ...choices: string[]) {
  await user.button('Export').click();
  await expect(preview(user)).toBeVisible();
  for (const name of choices) await user.page.getByRole('radio', { name, exact: true }).check();
}

const saveAs = (user: User, file: string) => user.choosingPath(file, () => user.button('Save…').click());

describe.each(MODES)('in %s mode', (mode) => {
  testIn(mode)('two clicks make a slide, the preview is what is written, and the clipboard takes it', async () => {
    const user = await startWorkbench(mode);
    const folder = scratchFolder();
    await openDialog(user);
    await saveAs(user, path.join(folder, 'slide.png'));
    await expect(user.page.getByText('Exported slide.png.')).toBeVisible();
    expect(sizeOfPng(readFileSync(path.join(folder, 'slide.png')))).toEqual([2560, 1440]);

    await openDialog(user, 'SVG', 'Dark', '4:3');
    await user.page.getByRole('checkbox', { name: 'Legend' }).uncheck();
    await user.page.getByRole('slider', { name: 'Step in the preview' }).fill('3');
    const shown = await preview(user)
      .locator('svg')
      .evaluate((svg) => svg.outerHTML);
    await saveAs(user, path.join(folder, 'slide.svg'));
    await expect(dialog(user)).toBeHidden();
    const written = readFileSync(path.join(folder, 'slide.svg'), 'utf8');
    expect(drawingIn(shown).length).toBeGreaterThan(100);
    expect(drawingIn(written)).toEqual(drawingIn(shown));
    expect(written).toContain('viewBox="0 0 960 720"');

    if (mode === 'browser') await user.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await openDialog(user, 'PNG', '1×');
    await user.button('Copy picture').click();
    await expect(user.page.getByText('Copied the picture.')).toBeVisible();
    const width = user.app.electron
      ? user.app.electron.evaluate(async ({ clipboard, nativeImage }) => {
          if ('readImage' in clipboard) return clipboard.readImage().getSize().width;
          const png = await (await clipboard.read())[0]!.getType('image/png');
          return nativeImage.createFromBuffer(Buffer.from(await png.arrayBuffer())).getSize().width;
        })
      : user.page.evaluate(
          async () =>
            (await createImageBitmap(await (await navigator.clipboard.read())[0]!.getType('image/png'))).width,
        );
    expect(await width).toBe(960);
  });
});

/** Every position, colour and word of an SVG, in whatever order its attributes stand. */
function drawingIn(svg: string): string[] {
  return [...svg.matchAll(/<(?:g|rect|path|circle|text|tspan) ([^>]*)>([^<]*)/g)].map(([, attributes, text]) =>
    [
      ...(attributes!.match(/\b(?:x|y|d|transform|fill|stroke|opacity|font-size)="[^"]*"/g) ?? []).sort(),
      text!.trim().replaceAll('&gt;', '>'),
    ].join(),
  );
}

testIn('desktop')('a series replaces no file unasked, and a cancelled export leaves nothing', async () => {
  const user = await startWorkbench('desktop');
  const folder = scratchFolder({ 'tree-03.svg': 'mine' });
  await openDialog(user, 'SVG', 'A range');
  await user.page.getByRole('spinbutton', { name: 'From' }).fill('2');
  await user.page.getByRole('spinbutton', { name: 'To' }).fill('4');
  await user.app.electron!.evaluate(({ dialog }) => {
    dialog.showMessageBox = async (...args: unknown[]) => {
      process.env.ASKED = JSON.stringify(args[1]);
      return { response: 0, checkboxChecked: false };
    };
  });
  await saveAs(user, path.join(folder, 'tree.svg'));
  await expect(dialog(user).getByText('Cancelled: nothing was written.')).toBeVisible();
  expect(await user.app.electron!.evaluate(() => process.env.ASKED)).toContain('tree-03.svg already exists');
  expect(readdirSync(folder).map((name) => readFileSync(path.join(folder, name), 'utf8'))).toEqual(['mine']);
  await saveAs(user, path.join(folder, 'tree-03.svg'));
  await expect(user.page.getByText('Exported tree-02.svg to tree-04.svg.')).toBeVisible();

  await openDialog(user, 'GIF', '3×');
  await saveAs(user, path.join(folder, 'slow.gif'));
  await expect(dialog(user).getByText(/^[1-9] of 18$/)).toBeVisible({ timeout: 90_000 });
  await user.button('Cancel').click();
  await expect(dialog(user).getByText('Cancelled: nothing was written. Animated GIF of 18 steps')).toBeVisible();
  expect(readdirSync(folder).sort()).toEqual(['tree-02.svg', 'tree-03.svg', 'tree-04.svg']);
});

testIn('browser')('the dialog offers the path to a finding, and a subtree where the text is too small', async () => {
  const user = await startWorkbench('browser');
  await openDialog(user);
  await expect(dialog(user).getByText('too small')).toBeHidden();
  await dialog(user).getByRole('combobox', { name: 'Show' }).selectOption('Path to: Arm 3 never runs');
  await expect(preview(user).locator('svg > title')).toHaveText('Why: Arm 3 never runs');
  await user.press('Escape');
  await expect(user.picture).not.toHaveAccessibleName(/Why/);

  // It keeps that choice and a path that failed, and a picture goes back to one step after a deck.
  await openDialog(user, 'PPTX', 'PNG');
  await expect(preview(user).locator('svg > title')).toHaveText('Why: Arm 3 never runs');
  await expect(dialog(user).getByRole('radio', { name: 'This step' })).toBeChecked();
  const folder = scratchFolder();
  await saveAs(user, path.join(folder, 'absent/fig-1.2'));
  await expect(dialog(user).getByRole('alert')).toContainText('There is no folder');
  await user.button('Save…').click();
  const typed = user.page.getByRole('textbox', { name: 'Path' });
  await expect(typed).toHaveValue(path.join(folder, 'absent/fig-1.2'));
  await typed.fill(path.join(folder, 'fig-1.2'));
  await user.press('Enter');
  await expect(user.page.getByText(`Exported fig-1.2.png. The folder is ${folder}`)).toBeVisible();

  await user.write(
    matchOn(`(${'bool, '.repeat(5)})`, [
      `(${'true, '.repeat(5)})`,
      '(false, ..)',
      '(_, false, ..)',
      '(_, _, false, ..)',
    ]),
  );
  await openDialog(user, 'A range');
  const warning = dialog(user).getByText('too small');
  await expect(warning).toBeHidden();
  await dialog(user).getByRole('checkbox', { name: 'Whole, however small' }).check();
  await expect(warning).toBeVisible();
  expect(await user.accessFaults('export', 'dialog')).toEqual([]);
  await expect(async () => {
    await dialog(user)
      .getByRole('button', { name: /^Show only/ })
      .click({ timeout: 2000 });
    await expect(warning).toBeHidden({ timeout: 1000 });
  }).toPass({ timeout: 30_000 });
  await expect(dialog(user).getByRole('combobox', { name: 'Show' })).not.toHaveValue('0');
});
