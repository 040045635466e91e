import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe } from 'vitest';
import { MODES, testIn } from '../support/app';
import { scratchFolder } from '../support/cli';
import { hasRustc, testNeeding } from '../support/tools';
import { expect, startWorkbench } from './user';

const HOLE = 'fn f(b: bool) {\n    match b {\n        true => {}\n    }\n}\n';

describe.each(MODES)('in %s mode', (mode) => {
  testIn(mode)('a file is opened, mended and saved, and a study reopens where it was left', async () => {
    const folder = scratchFolder({ 'hole.rs': HOLE.replaceAll('\n', '\r\n') });
    const [file, study] = [path.join(folder, 'hole.rs'), path.join(folder, 'talk.matchscope')];
    const user = await startWorkbench(mode);
    await user.showDiagram('Witness');
    await user.button('Previous step').click();
    const narration = await user.narration.textContent();
    await user.commandWithPath('save study', study);
    await expect(user.page.getByText('Saved the study')).toBeVisible();

    await user.commandWithPath('open file', file);
    await expect(user.editor).toContainText('match b');
    await user.button('Add the missing arm').click();
    await user.command('new snippet');
    await expect(user.page.getByRole('dialog')).toContainText('The edits to hole.rs are not saved');
    await user.button('Cancel').click();
    await user.press('ControlOrMeta+s');
    await expect.poll(() => readFileSync(file, 'utf8')).toMatch(/false => .*\r\n/);
    await expect(user.page.getByRole('img', { name: 'not saved' })).toBeHidden();

    await user.commandWithPath('open file', study);
    await expect(user.editor).toContainText('fn route');
    await expect(user.narration).toHaveText(narration!);
  });
});

const test = testIn('browser');

test('a dropped file opens, and one that is not text is refused by name', async () => {
  const user = await startWorkbench('browser');
  const drop = async (name: string, text: string) => {
    const dataTransfer = await user.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text], file.name));
        return transfer;
      },
      { name, text },
    );
    await user.editor.dispatchEvent('drop', { dataTransfer });
  };
  await drop('dropped.rs', HOLE);
  await expect(user.verdict.getByRole('button', { name: 'false', exact: true })).toBeVisible();
  await drop('image.rs', '\0\x01\x02\0\0\0\x7f\0');
  await expect(user.page.getByRole('region', { name: 'Notices' })).toContainText('image.rs');
  await expect(user.button('dropped.rs')).toBeVisible();
});

test('an unsaved edit, the theme and the size of a pane outlive a restart', async () => {
  const first = await startWorkbench('browser');
  const divider = (user: typeof first) => user.page.getByRole('slider', { name: 'Width of the code' });
  await first.command('dark theme');
  const wider = String(Number(await divider(first).getAttribute('aria-valuenow')) + 24);
  await divider(first).press('ArrowRight');
  const saved = first.page.waitForResponse(
    (response) => /saveDraft/.test(response.url()) && /match b/.test(response.request().postData()!),
  );
  await first.write(HOLE);
  await saved;
  await first.app.close();

  const user = await startWorkbench('browser', { home: first.app.home });
  await expect(user.editor).toContainText('match b');
  await expect(user.page.getByRole('img', { name: 'not saved' })).toBeVisible();
  await expect(user.page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(divider(user)).toHaveAttribute('aria-valuenow', wider);
});

test('a crate lists its findings first, and follows the disk without losing an edit', async () => {
  const paint = 'use crate::Colour;\npub fn paint(c: Colour) {\n    match c {\n        Colour::Red => {}\n    }\n}\n';
  const lib = 'mod paint;\npub enum Colour { Red, Blue }\nfn id(x: Option<u8>) { if let Some(_) = x {} }\n';
  const folder = scratchFolder({
    'Cargo.toml': '[package]\nname = "colours"\nversion = "0.1.0"\nedition = "2021"\n',
    'src/lib.rs': lib,
    'src/paint.rs': paint,
  });
  const user = await startWorkbench('browser', { target: folder });
  const sites = user.page.getByRole('list', { name: 'Patterns' }).getByRole('button');
  await expect(sites).toHaveText([/match c/, /Some\(_\)/]);
  await sites.first().click();
  await expect(user.verdict).toContainText('Colour::Blue');

  writeFileSync(path.join(folder, 'src/lib.rs'), lib.replace('Blue', 'Green'));
  await expect(user.verdict).toContainText('Colour::Green');
  writeFileSync(path.join(folder, 'src/paint.rs'), `// theirs\n${paint}`);
  await expect(user.editor).toContainText('// theirs');

  await user.write(`// mine\n${paint}`);
  writeFileSync(path.join(folder, 'src/paint.rs'), `// again\n${paint}`);
  await expect(user.page.getByRole('alert')).toContainText('paint.rs changed on disk');
  await user.button('Keep mine').click();
  await user.page.getByRole('tab', { name: 'Files' }).click();
  await user.button('lib.rs').click();
  await expect(user.editor).toContainText('pub enum Colour');
  await user.button('paint.rs not saved').click();
  await expect(user.editor).toContainText('// mine');
});

test('the card keeps its site, a conflict outlives a reload, and saving over it asks', async () => {
  const file = path.join(scratchFolder({ 'a.rs': HOLE }), 'a.rs');
  const user = await startWorkbench('browser', { target: file });
  const { page } = user;
  const banner = page.getByRole('alert');
  const drafted = page.waitForResponse(
    (response) => /saveDraft/.test(response.url()) && /let n = 1;/.test(response.request().postData()!),
  );
  await user.editor.focus();
  await user.press('ControlOrMeta+Home', 'End', 'Enter');
  await page.keyboard.type('let n = 1;');
  await expect(user.verdict).toContainText(/match b\s+in f, line 3/);
  await expect(user.button('Add the missing arm')).toBeVisible();
  await drafted;

  appendFileSync(file, '// theirs\n');
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await expect(banner).toContainText('a.rs changed on disk');
  await user.press('ControlOrMeta+s');
  await expect(page.getByRole('dialog')).toContainText('Saving erases that change');
  await user.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(readFileSync(file, 'utf8')).toContain('// theirs');
  await user.press('ControlOrMeta+s');
  await user.button('Replace').click();
  await expect(page.getByText(/changed on disk/)).toHaveCount(0);
  const saved = readFileSync(file, 'utf8');
  expect(saved).toContain('let n = 1;');

  rmSync(file);
  await expect(banner).toContainText('a.rs is gone from the disk');
  writeFileSync(file, saved);
  await expect(banner).toBeHidden();
});

(hasRustc() ? test : testNeeding('rustc'))(
  'Ask rustc names a file before it is read, and claims no agreement after an error',
  async () => {
    const user = await startWorkbench('browser');
    const dialog = user.page.getByRole('dialog');
    const absent = path.join(scratchFolder(), 'absent.txt').replaceAll('\\', '/');
    await user.write(`const A: &str = include_str!("${absent}");\nfn f(c: Colour) { match c { Colour::Red => {} } }`);
    await user.button('Ask rustc').click();
    await expect(dialog).toContainText(absent);
    await user.button('Let rustc read them').click();
    await expect(dialog).toContainText('rustc may have stopped too early');
    await expect(dialog).toContainText(/may not have checked.*match c/s);
  },
);
