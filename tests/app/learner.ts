/** What a learner does in the course and in Practice. */
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Locator } from '@playwright/test';
import { onTestFinished } from 'vitest';
import { launchApp, type Mode } from '../support/app';
import { scratchFolder } from '../support/cli';
import { SAMPLE_LESSON } from '../support/lessons';
import { expect, User } from './user';

export class Learner extends User {
  get feedback() {
    return this.page.getByRole('status', { name: 'Feedback' });
  }

  get lesson() {
    return this.page.getByRole('region', { name: 'Lesson', exact: true });
  }

  get steps() {
    return this.page.getByRole('navigation', { name: 'Steps of the lesson' }).getByRole('button');
  }

  get answer() {
    return this.page.getByRole('region', { name: 'Exercise' }).locator('input');
  }

  card(id: string) {
    return this.page.locator(`[data-lesson="${id}"]`);
  }

  /** Reaches a control with Tab alone, forwards or backwards, and presses these keys on it. */
  async tabTo(target: Locator, ...keys: string[]) {
    await this.settle();
    for (let presses = 0; presses < 80; presses++) {
      const key = await target.evaluate((element) => {
        const isBehind = document.activeElement!.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING;
        return element === document.activeElement ? undefined : isBehind ? 'Shift+Tab' : 'Tab';
      });
      if (!key) return this.press(...keys);
      await this.press(key);
    }
    throw new Error(`Tab never reaches ${target}.`);
  }

  async type(text: string) {
    await this.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(text);
  }

  async fromProgressMenu(item: string) {
    await this.button('Progress').click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  /** Answers the browser mode's question for a path. */
  async givePath(file: string) {
    await this.page.getByRole('textbox', { name: 'Path' }).fill(file);
    await this.press('Enter');
  }
}

/** A folder of the user's data, in which the course map is open and has the sample lesson too. */
export function homeWithSample(): string {
  const home = scratchFolder();
  const store = (name: string, data: unknown) =>
    writeFileSync(
      path.join(home, `${name.replace(' ', '-')}.json`),
      JSON.stringify({ format: `matchscope ${name}`, version: 1, data }),
    );
  store('lesson folders', [scratchFolder(SAMPLE_LESSON)]);
  store('settings', { theme: 'system', screen: 'learn', panes: {} });
  return home;
}

/** The test fails if the page logs an error. */
export async function startLearner(mode: Mode, home?: string) {
  const learner = new Learner(await launchApp(mode, home ? { home } : {}));
  onTestFinished(() => expect(learner.app.errors).toEqual([]));
  await expect(learner.button('Learn')).toBeVisible();
  await learner.settle();
  return learner;
}
