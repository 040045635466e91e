import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Learner } from '../app/learner';
import { expect } from '../app/user';
import { testIn } from '../support/app';
import { matchscope, scratchFolder } from '../support/cli';
import { SAMPLE_LESSON } from '../support/lessons';
import { visitSite } from './served';

const test = testIn('browser');

const SNIPPET = 'pub fn size(café: Option<bool>) -> u8 {\n    match café {\n        Some(true) => 1,\n    }\n}\n';

const SHORT_LESSON = {
  ...SAMPLE_LESSON,
  'lesson.md': SAMPLE_LESSON['lesson.md'].replace(/## Pick[^]*(?=## Edit)/, ''),
};

async function downloadedBy(user: Learner, act: () => Promise<unknown>) {
  const [download] = await Promise.all([user.page.waitForEvent('download'), act()]);
  const file = path.join(scratchFolder(), download.suggestedFilename());
  await download.saveAs(file);
  return file;
}

async function choosing(user: Learner, file: string, act: () => Promise<unknown>) {
  const chooser = user.page.waitForEvent('filechooser');
  // A key is quicker than Playwright is to start listening.
  await user.settle();
  await act();
  await (await chooser).setFiles(file);
}

async function copiedLink({ page }: Learner) {
  await page.evaluate(() => navigator.clipboard.writeText(''));
  await page.getByRole('button', { name: 'Copy link' }).click();
  const read = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(read).not.toBe('');
  return read();
}

test('a lesson is taken on the site, and its progress is kept, exported, reported on and imported', async () => {
  const lessons = scratchFolder(SHORT_LESSON);
  const { user, page, url } = await visitSite(lessons);
  const { answer, feedback } = user;
  await page.goto(url);
  await user.button('Learn').click();
  await expect(user.card('sample')).toBeVisible();
  await expect(user.button('Add a folder of lessons')).toBeHidden();
  await user.card('sample').click();
  await expect(answer).toHaveCount(3);
  await answer.first().focus();
  await user.press('ArrowDown', 'ArrowDown', 'Enter');
  await expect(feedback).toContainText('That is right');
  await user.button('Next').click();
  await expect(user.picture).toBeVisible();
  await user.button('Next').click();
  await expect(answer).toHaveCount(1);
  await answer.fill('(None, true)');
  await user.press('Enter');
  await expect(feedback).toContainText('Arm 2 takes (None, true)');
  await answer.fill('(Some(false), true)');
  await user.press('Enter');
  await expect(feedback).toContainText('That is right');
  await user.button('Next').click();
  await expect(user.editor).toContainText('match flag');
  await user.write(SAMPLE_LESSON['solved.rs']);
  await user.press('ControlOrMeta+Enter');
  await expect(feedback).toContainText('That is right');
  await user.button('Course map').click();

  await page.reload();
  const hasDone = (count: number) => expect(page.getByText(new RegExp(`^${count} of \\d+ lessons done`))).toBeVisible();
  await hasDone(1);
  const exported = await downloadedBy(user, () => user.fromProgressMenu('Export progress…'));
  expect(matchscope(['lessons', 'report', exported, '--lessons', lessons]).stdout).toMatch(/1 of 1 +sample +Name\n/);
  await user.fromProgressMenu('Reset progress…');
  await user.button('Erase progress').click();
  await hasDone(0);
  await choosing(user, exported, () => user.fromProgressMenu('Import progress…'));
  await hasDone(1);
});

test('a copied link opens its step, problem or snippet, in a tab and in a frame', async () => {
  const { user, page, url, blog, blogFile } = await visitSite(scratchFolder(SAMPLE_LESSON));
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(`${url}#lesson=sample&step=3`);
  await expect(user.lesson.getByRole('heading', { name: 'Name', exact: true })).toBeVisible();
  const toStep = await copiedLink(user);
  expect(toStep).toBe(`${url}#lesson=sample&step=Name`);

  const toProblem = `${url}#practice=missing-case&difficulty=medium&seed=22&series=2`;
  await page.goto(toProblem);
  await expect(user.lesson).toContainText('Problem 22');
  await user.settle();
  const problem = (await user.editor.textContent())!;
  expect(await copiedLink(user)).toBe(toProblem);

  await user.button('Workbench').click();
  await user.write(SNIPPET);
  await expect(user.verdict).toContainText('None');
  await user.press('ControlOrMeta+2');
  await expect(page.locator('[data-diagram=witness]')).toBeVisible();
  await user.settle();
  await user.press('Shift+F7');
  const step = (await user.step.getAttribute('aria-valuetext'))!;
  const toSnippet = await copiedLink(user);

  await page.goto(toSnippet.slice(0, -9));
  await expect(page.getByText('This link is damaged')).toBeVisible();
  await user.write('// Mine.');
  await page.goto('about:blank');
  await page.goto(toSnippet);
  await expect(user.editor).toHaveText('// Mine.');
  await user.button('Discard edits').click();
  await expect(user.editor).toContainText('match café');
  await expect(page.locator('[data-diagram=witness]')).toBeVisible();
  await expect(user.step).toHaveAttribute('aria-valuetext', step);

  const frames = [toStep, toProblem, toSnippet].map((link) => `<iframe src="${link}" width=750 height=640></iframe>`);
  writeFileSync(blogFile, `<link rel="icon" href="data:,">${frames.join('')}`);
  await page.goto(blog);
  const stored = () => page.evaluate(() => JSON.stringify(localStorage));
  const before = await stored();
  for (const [index, code] of ['match pair', problem.slice(0, 30), 'match café'].entries()) {
    const frame = page.frameLocator('iframe').nth(index);
    await expect(frame.locator('.cm-content')).toContainText(code);
    await expect(frame.getByRole('group', { name: /^Diagram: / })).toBeVisible();
    await expect(frame.getByRole('navigation', { name: 'Screens' })).toHaveCount(0);
  }
  const frame = page.frameLocator('iframe').last();
  await expect(frame.getByRole('slider', { name: 'Step' })).toHaveAttribute('aria-valuetext', step);
  await frame.locator('.cm-content').focus();
  await user.type('enum Tea { Green, Oolong }\nfn f(tea: Tea) { match tea { Tea::Green => {} } }');
  await expect(frame.getByRole('group', { name: /^Diagram: / })).toContainText('Oolong');
  expect(await stored()).toBe(before);
});

test('a pasted error is explained, a link is shown where there is no clipboard, and a second tab loses no draft', async () => {
  const { user, page, url } = await visitSite();
  await page.addInitScript('delete Navigator.prototype.clipboard');
  await page.goto(url);
  await user.button('Workbench').click();
  await user.settle();
  await user.paste(matchscope(['check', path.join(scratchFolder({ 'size.rs': SNIPPET }), 'size.rs')]).stderr);
  await expect(user.verdict).toContainText('If so, rustc would say');
  await user.write(`${SNIPPET}// First tab.`);
  await user.button('Copy link').click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(new RegExp(`^${url}#`));
  await user.button('Done').click();

  const stored = () => page.evaluate(() => JSON.stringify({ ...localStorage }));
  await expect.poll(stored).toContain('First tab');
  const other = new Learner({ ...user.app, page: await page.context().newPage() });
  await other.page.goto(url);
  await expect(other.editor).toContainText('First tab');
  await other.write(`${SNIPPET}// Second tab.`);
  await expect.poll(stored).toMatch(/^(?=.*First tab)(?=.*Second tab)/);
});

test('the workbench opens and saves by the browser, hides what needs the machine, and says if storage is refused', async () => {
  const { user, page, url } = await visitSite();
  await page.goto(url);
  await user.button('Workbench').click();
  await user.button('File').click();
  await expect(page.getByRole('menuitem', { name: 'New snippet' })).toBeVisible();
  await expect(page.getByRole('menuitem', { name: /Cargo|Export|talk/ })).toHaveCount(0);
  await expect(page.getByRole('button', { name: /^(Export|Ask rustc|Talk)$/ })).toHaveCount(0);
  const file = path.join(scratchFolder({ 'size.rs': SNIPPET }), 'size.rs');
  await choosing(user, file, () => page.getByRole('menuitem', { name: /^Open file/ }).click());
  await expect(user.editor).toContainText('match café');
  await user.write(`${SNIPPET}// Saved.`);
  const saved = await downloadedBy(user, () => user.press('ControlOrMeta+s'));
  expect([path.basename(saved), readFileSync(saved, 'utf8')]).toEqual(['size.rs', `${SNIPPET}// Saved.`]);
  await expect(page.getByText('Saved size.rs.')).toBeVisible();
  await page.reload();
  await expect(user.editor).toContainText('// Saved.');

  await user.button('File').click();
  const study = await downloadedBy(user, () => page.getByRole('menuitem', { name: 'Save study…' }).click());
  expect(matchscope(['check', study]).stderr).toContain('not covered');
  await user.press('ControlOrMeta+n');
  await expect(user.editor).not.toContainText('café');
  await choosing(user, study, () => user.press('ControlOrMeta+o'));
  await expect(user.editor).toContainText('// Saved.');

  await page.addInitScript(`Object.defineProperty(window, 'localStorage', {
    get() { throw new DOMException('Access is denied.', 'SecurityError'); },
  });`);
  await page.reload();
  await expect(page.getByText('This browser does not let Matchscope store anything')).toHaveCount(1);
  await user.button('Workbench').click();
  await expect(user.picture).toBeVisible();
});
