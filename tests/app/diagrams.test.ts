import path from 'node:path';
import { DIAGRAMS } from '../../renderer/contract/diagram-list';
import { testIn } from '../support/app';
import { scratchFolder } from '../support/cli';
import { expect, startWorkbench } from './user';

const test = testIn('desktop');

test('every diagram of the first example is drawn, narrated and readable as text', async () => {
  const user = await startWorkbench('desktop');
  for (const { name, title } of DIAGRAMS) {
    await user.showDiagram(title);
    await expect(user.page.locator(`[data-diagram=${name}] [data-figure]`).first()).toBeAttached();
    await expect(user.narration).toContainText(/\w/);
    await user.button('As text').click();
    await expect(
      user.page.getByRole('group', { name: 'The diagram as text' }).getByRole('listitem').first(),
    ).toBeVisible();
    await user.button('As text').click();
  }
});

test('Places shows where trust is lost behind a reference, a raw pointer and in a union', async () => {
  const user = await startWorkbench('desktop');
  for (const [example, place] of [
    ['reference to nothing', '*a'],
    ['raw pointer', '*p'],
    ['union field', 'u.res'],
  ] as const) {
    await user.command(`example ${example}`);
    await user.showDiagram('Specialization');
    await user.button('Show me why').click();
    await expect(user.page.getByRole('tab', { name: 'Places', selected: true })).toBeVisible();
    await user.settle();
    await user.button('Last step').click();
    await expect(user.picture.locator(`[aria-label*="${place}"][aria-label*="maybe invalid" i]`).first()).toBeVisible();
  }
});

test('a match of 4,000 arms opens, steps and pans, and draws no more than one of 400', async () => {
  const matchOf = (arms: number) =>
    `fn f(n: u32) {\n    match n {\n${Array.from({ length: arms }, (_, arm) => `        ${arm * 2} => {}\n`).join('')}    }\n}\n`;
  const folder = scratchFolder({ 'small.rs': matchOf(400), 'large.rs': matchOf(4000) });
  const user = await startWorkbench('desktop', { target: path.join(folder, 'small.rs') });
  const drawn = () => user.picture.locator('*').count();
  await expect(user.verdict).toContainText('E0004');
  await expect.poll(drawn).toBeGreaterThan(0);
  const few = await drawn();

  await user.commandWithPath('open file', path.join(folder, 'large.rs'));
  await expect(user.button('large.rs')).toBeVisible();
  await user.settle();
  expect(await drawn()).toBeLessThan(few * 1.5);
  await user.button('First step').click();
  await user.press('ArrowRight', 'ArrowRight');
  await expect(user.step).toHaveValue('2');

  const camera = user.picture.locator('> g');
  await user.button('Fit').click();
  await user.picture.hover();
  const before = await camera.getAttribute('transform');
  await user.page.mouse.wheel(0, 200);
  await expect(camera).not.toHaveAttribute('transform', before!);
  expect(await user.page.locator('.cm-arm').count()).toBeLessThan(200);
});

test('a presentation fills the screen, follows a clicker and number keys, and stays editable', async () => {
  const user = await startWorkbench('desktop');
  await user.button('Present').click();
  await expect(user.page.getByRole('main', { name: 'Presentation' })).toBeVisible();
  await expect(user.verdict).toBeHidden();
  // The keys come before the engine has answered the first.
  await user.press('2', 'PageDown', 'ArrowRight', 'PageUp');
  await expect(user.page.locator('[data-diagram=witness]:visible')).toBeVisible();
  await expect(user.step).toHaveValue('1');

  await user.write('fn f(b: bool) {\n    match b {\n        true => {}\n    }\n}');
  await user.press('PageDown', 'PageDown', 'PageDown');
  await expect(user.narration).toContainText('false');
  await user.press('Escape', 'Escape');
  await expect(user.verdict.getByRole('button', { name: 'false', exact: true })).toBeVisible();
  await expect(user.editor).toContainText('match b');
});
