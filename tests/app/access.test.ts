import { describe } from 'vitest';
import { DIAGRAMS } from '../../renderer/contract/diagram-list';
import { launchApp, testIn } from '../support/app';
import { scratchFolder } from '../support/cli';
import { expect, startWorkbench, User } from './user';

const test = testIn('browser');

test('the keyboard alone reaches the reason, the parts of the picture and the fix', async () => {
  const user = await startWorkbench('browser');
  const tabTo = async (target: typeof user.editor) => {
    for (let presses = 0; presses < 60; presses++) {
      if (await target.evaluate((element) => element.matches(':focus'))) return;
      await user.press('Escape', 'Tab');
    }
    throw new Error(`Tab never reaches ${target}.`);
  };
  await tabTo(user.button('Show me why'));
  await user.press('Enter');
  await expect(user.step).toHaveValue('0');
  await user.press('ArrowRight');
  await expect(user.step).toHaveValue('1');

  await tabTo(user.picture);
  await user.press('End');
  await expect(user.narration).toContainText('(Some(false), true)');
  await user.press('Home', 'ArrowDown');
  await expect(user.picture.locator('[role=button]:focus')).toBeVisible();
  const noRow = user.picture.getByRole('button', { name: /no row is left/i });
  for (let presses = 0; presses < 30 && !(await noRow.and(user.page.locator(':focus')).count()); presses++)
    await user.press('ArrowDown');
  await user.press('Enter');
  await expect(user.narration).toContainText(/no row/i);

  await user.press('ControlOrMeta+2');
  await expect(user.page.getByRole('tab', { name: 'Witness', selected: true })).toBeVisible();
  await user.settle();
  await user.press('ControlOrMeta+.');
  await expect(user.editor).toContainText('(Some(false), true) =>');
  await expect(user.editor).toBeFocused();
});

describe.each(['light', 'dark'] as const)('in the %s theme, in the smallest window', (colorScheme) => {
  test('axe finds nothing on any screen', async () => {
    const user = new User(await launchApp('browser'));
    const { page } = user;
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width: 1024, height: 700 });
    const faults: string[] = [];
    const check = async (screen: string, within?: string) => faults.push(...(await user.accessFaults(screen, within)));

    await expect(user.button(/Start the course/)).toBeVisible();
    await check('welcome');
    await user.button(/Explain my code/).click();
    await user.verdict.getByRole('button', { name: '(Some(false), true)' }).click();
    await user.button(/^Rules/).click();
    await check('workbench');
    await user.press('Escape');
    for (const { title } of DIAGRAMS.slice(1)) {
      await user.showDiagram(title);
      await check(title, '[data-diagram]');
    }
    await user.button('As text').click();
    await check('outline', '[data-diagram]');
    for (const key of ['F1', 'ControlOrMeta+k', 'ControlOrMeta+Shift+E', 'ControlOrMeta+o']) {
      await user.press(key);
      await check(key, 'dialog');
      await user.press('Escape');
    }
    await user.press('F5');
    await check('presentation');
    await user.press('Escape');
    const crate = scratchFolder({ 'main.rs': 'mod other;\nfn f(b: bool) { match b {} }', 'other.rs': '' });
    await user.commandWithPath('open file', `${crate}/main.rs`);
    await expect(page.getByRole('complementary', { name: 'Crate' })).toBeVisible();
    await check('crate');
    expect(faults).toEqual([]);
  });
});
