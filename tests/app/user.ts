/** What a user does in the app, for the tests in this folder. */
import AxeBuilder from '@axe-core/playwright';
import { expect as playwrightExpect, type Page } from '@playwright/test';
import { onTestFinished } from 'vitest';
import { launchApp, type App, type LaunchOptions, type Mode } from '../support/app';

export const expect = playwrightExpect.configure({ timeout: 20_000 });

export class User {
  readonly page: Page;

  constructor(readonly app: App) {
    this.page = app.page;
  }

  get editor() {
    return this.page.locator('.cm-content:visible');
  }

  get verdict() {
    return this.page.getByRole('group', { name: 'Verdict' });
  }

  get narration() {
    return this.page.getByRole('status', { name: 'Narration' });
  }

  get picture() {
    return this.page.getByRole('group', { name: /^Diagram: / });
  }

  get step() {
    return this.page.getByRole('slider', { name: 'Step' });
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true }).first();
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Waits until the engine has answered everything. */
  async settle() {
    await expect(this.page.locator('[aria-busy=true]')).toHaveCount(0);
  }

  /** What axe finds on the screen, and whether that is wider than the window. */
  async accessFaults(screen: string, within = 'html') {
    await this.settle();
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().include(within).analyze();
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
    if (await this.page.evaluate(() => document.body.scrollWidth > innerWidth)) faults.push('too wide');
    return faults.map((fault) => `${screen}: ${fault}`);
  }

  async write(code: string) {
    await this.editor.focus();
    await this.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(code);
    await this.settle();
  }

  async paste(text: string) {
    await this.editor.evaluate((element, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      element.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, composed: true, cancelable: true }),
      );
    }, text);
  }

  /** Moves the mouse onto a word in the editor, which need not be an element of its own. */
  async pointAtCode(word: string) {
    const { x, y } = await this.editor.evaluate((editor, sought) => {
      const texts = document.createTreeWalker(editor, NodeFilter.SHOW_TEXT);
      while (texts.nextNode() && !texts.currentNode.textContent!.includes(sought));
      const range = document.createRange();
      const start = texts.currentNode.textContent!.indexOf(sought);
      range.setStart(texts.currentNode, start);
      range.setEnd(texts.currentNode, start + sought.length);
      const box = range.getBoundingClientRect();
      return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    }, word);
    await this.page.mouse.move(x, y, { steps: 3 });
  }

  /** Runs the first entry that the command palette finds. */
  async command(words: string) {
    await this.press('ControlOrMeta+k');
    await this.page.getByRole('combobox', { name: 'Command' }).fill(words);
    await this.press('Enter');
    await this.settle();
  }

  async showDiagram(title: string) {
    await this.page.getByRole('tab', { name: title }).click();
    await this.settle();
  }

  /** Runs a command that asks for a file, and answers the system's dialog or the page's. */
  async commandWithPath(words: string, path: string) {
    await this.choosingPath(path, () => this.command(words));
  }

  /** The same for anything else that asks for a file. */
  async choosingPath(path: string, ask: () => Promise<void>) {
    await this.app.electron?.evaluate(({ dialog }, chosen) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath: chosen });
    }, path);
    await ask();
    if (this.app.electron) return;
    await this.page.getByRole('textbox', { name: 'Path' }).fill(path);
    await this.press('Enter');
  }
}

/** Starts the app on its workbench. The test fails if the page logs an error. */
export async function startWorkbench(mode: Mode, options: LaunchOptions = {}) {
  const user = new User(await launchApp(mode, options));
  onTestFinished(() => expect(user.app.errors).toEqual([]));
  if (!options.target && !options.home) await user.button(/Explain my code/).click();
  await expect(user.editor).toBeVisible();
  await user.settle();
  return user;
}
