import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { launchApp, MODES, testIn } from '../support/app';
import { scratchFolder } from '../support/cli';
import { pictureFaults } from './legible';
import { expect, startWorkbench, User } from './user';

const CODE = 'fn f(b: bool) {\n    match b {\n        true => {}\n    }\n}\n';
const TITLES = ['Opening', 'Mine', 'Each example', 'Add', 'A new slide', 'Mine'];

async function choose(user: User, menu: string, item: string | RegExp) {
  await user.button(menu).click();
  await user.page.getByRole('menuitem', { name: item }).first().click();
}

const scenesOf = (user: User) => user.page.getByRole('listbox', { name: 'Scenes' }).getByRole('option');

async function expectScenes(user: User) {
  await expect(scenesOf(user).locator('p')).toContainText(TITLES);
  await expect(scenesOf(user)).toHaveCount(TITLES.length);
}

for (const mode of MODES) {
  testIn(mode)(
    `in ${mode} mode, a talk of six scenes is built, kept, presented by a clicker and exported`,
    async () => {
      const folder = scratchFolder({ 'f.rs': CODE });
      const author = await startWorkbench(mode, { target: path.join(folder, 'f.rs') });
      for (const [at, item] of ['Add this step', 'Add to a grid', 'Add before and after'].entries()) {
        await choose(author, 'Add to talk', item);
        await expect(author.page.getByText(`Added to the talk as scene ${at + 1}.`)).toBeVisible();
      }
      await author.button('Talk').click();
      const field = (name: string) => author.page.getByRole('textbox', { name, exact: true });
      await choose(author, 'Add a slide', 'Text slide');
      await scenesOf(author).first().click();
      await field('Title').fill('Mine');
      await field('Notes').fill('Ask the room');
      await author.button('Duplicate').click();
      await scenesOf(author).nth(1).click();
      await author.press('Alt+ArrowDown', 'Alt+ArrowDown', 'Alt+ArrowDown', 'Delete', 'ControlOrMeta+z', 'Home');
      await choose(author, 'Add a slide', 'Title slide');
      await author.button('Move up').click();
      const file = path.join(folder, 'mine.talk');
      await author.choosingPath(file, () => choose(author, 'File', 'Save as'));
      await expect(author.page.getByText('Saved to mine.talk')).toBeVisible();
      await field('Title').fill('Opening');
      await expectScenes(author);
      await expect.poll(() => readFileSync(file, 'utf8')).toContain('title: Opening');
      if (mode === 'browser') expect(await author.accessFaults('Talk')).toEqual([]);
      await author.app.close();

      const user = new User(await launchApp(mode, { home: author.app.home }));
      const { page } = user;
      await expectScenes(user);
      await user.button('Present from the start').click();
      await expect(user.narration).toContainText('Opening');
      const [presenter] = await Promise.all([page.context().waitForEvent('page'), user.press('p')]);
      await presenter.getByRole('button', { name: 'Next' }).click();
      await expect(presenter.getByRole('region', { name: 'Notes' })).toHaveText('Ask the room');
      await expect(presenter.getByRole('region', { name: 'Next' })).toContainText('Each example');

      await user.press('F2');
      await user.settle();
      await user.write('fn f(b: bool) {\n    match b {\n        false => {}\n    }\n}\n');
      await expect(page.getByRole('status', { name: 'The edit' })).toContainText('true not covered');
      await user.press('F4', 'Home');
      for (const title of TITLES) {
        await expect(user.narration).toContainText(title);
        expect(await page.evaluate(pictureFaults, 11)).toEqual([]);
        await user.press('PageDown');
      }
      await user.press('Escape');
      await expect.poll(() => presenter.isClosed()).toBe(true);

      for (const [extension, name] of Object.entries({
        pdf: 'PDF document',
        pptx: 'PowerPoint deck',
        html: 'Web page',
      })) {
        const out = path.join(folder, `mine.${extension}`);
        await user.button('Export…').click();
        await page.getByRole('radio', { name }).check();
        await user.choosingPath(out, () => user.button('Save…').click());
        await expect(page.getByText(`Exported ${out}.`)).toBeVisible({ timeout: 60_000 });
        expect(existsSync(out)).toBe(true);
      }
      expect(readFileSync(path.join(folder, 'mine.html'), 'utf8').match(/<li data-figures/g)).toHaveLength(
        TITLES.length,
      );

      const newer = path.join(folder, 'newer.talk');
      writeFileSync(newer, 'format: matchscope talk\nversion: 2\n');
      await user.choosingPath(newer, () => choose(user, 'File', 'Open a talk'));
      await expect(page.getByText('saved by a newer Matchscope')).toBeVisible();
      await expectScenes(user);
      expect([...author.app.errors, ...user.app.errors]).toEqual([]);
    },
    240_000,
  );
}

testIn('desktop')('a talk that is named at launch, or opened from the workbench, opens as a talk', async () => {
  const example = readFileSync('lessons/empty-match.talk', 'utf8');
  const folder = scratchFolder({
    'a.talk': example,
    'b.talk': example.replace(/^ {2}title: .*/m, '  title: The other one'),
    'bad.talk': 'fn main() {}',
  });
  const user = new User(await launchApp('desktop', { target: path.join(folder, 'a.talk') }));
  await expect(scenesOf(user).first()).toBeVisible();
  await user.button('Workbench').click();
  await user.commandWithPath('Open file', path.join(folder, 'bad.talk'));
  await expect(user.page.getByText(/bad\.talk is /)).toBeVisible();
  await user.commandWithPath('Open file', path.join(folder, 'b.talk'));
  await expect(user.page.getByRole('textbox').first()).toHaveValue('The other one');
});
