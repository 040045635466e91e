import path from 'node:path';
import { DIAGRAMS } from '../../renderer/contract/diagram-list';
import { LIFE_SIZE } from '../diagrams/rooms';
import { testIn } from '../support/app';
import { scratchFolder } from '../support/cli';
import { pictureFaults } from './legible';
import { expect, startWorkbench, type User } from './user';

const test = testIn('browser');

async function openFold(): Promise<User> {
  const user = await startWorkbench('browser', { target: path.join(scratchFolder(LIFE_SIZE), 'fold.rs') });
  await user.page.emulateMedia({ reducedMotion: 'reduce' });
  return user;
}

const faultsOf = (user: User) => () => user.page.evaluate(pictureFaults, 11);

test('every diagram of every life-size match opens with all its text in view, at 11 pixels or more', async () => {
  const user = await openFold();
  for (const [name, source] of Object.entries(LIFE_SIZE)) {
    await user.write(source);
    for (const { name: diagram, title } of DIAGRAMS) {
      await user.showDiagram(title);
      await expect(user.page.locator(`[data-diagram=${diagram}] tspan`).first()).toBeAttached();
      await expect.poll(faultsOf(user), { message: `${name}, ${diagram}` }).toEqual([]);
    }
  }
});

test('a close-up has a map to click, and the whole gains its text as it is zoomed', async () => {
  const user = await openFold();
  await expect(user.picture).toContainText('No row is left');
  await user.picture.getByRole('button', { name: 'On the map: Suppose *op is Div' }).dispatchEvent('click');
  await expect(user.narration).toContainText('Split *a');

  await user.button('Whole').click();
  await expect(user.picture).toContainText('no arm');
  await expect(user.picture).not.toContainText('&Expr');
  await user.page.getByTitle('Actual size').click();
  await user.button('First step').click();
  await expect(user.picture).toContainText('&Expr');
});

test('the editor wraps long arms, and Present on a small projector shows the arms that the step is about', async () => {
  const user = await openFold();
  const scroller = user.page.locator('.cm-scroller:visible');
  expect(await scroller.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  await user.page.setViewportSize({ width: 1024, height: 768 });
  await user.button('Present').click();
  await expect(user.page.locator('.cm-lit:visible', { hasText: 'Expr::Bin' })).toBeInViewport();
  await expect.poll(faultsOf(user)).toEqual([]);
});

test("a pattern that a library's macro wrote is listed only when asked for", async () => {
  const user = await startWorkbench('browser');
  await user.write('fn f(x: Result<u8, ()>) -> Result<bool, ()> {\n    Ok(matches!(r#try!(x), 1..=9))\n}\n');
  const listed = user.page.getByRole('list', { name: 'Patterns' });
  await expect(listed.locator('code')).toHaveText([/^matches!/]);
  await user.page.getByRole('checkbox', { name: /library's macro/ }).check();
  await expect(listed.locator('code', { hasText: /^r#try!/ })).toBeVisible();
});
