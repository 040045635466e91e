import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe } from 'vitest';
import { testIn } from '../support/app';
import { scratchFolder } from '../support/cli';
import { SAMPLE_LESSON } from '../support/lessons';
import { homeWithSample, startLearner } from './learner';
import { expect } from './user';

const test = testIn('browser');

testIn('desktop')(
  'each kind of exercise is solved wrongly and then rightly by keyboard, and a restart finds it all',
  async () => {
    const user = await startLearner('desktop', homeWithSample());
    const { page, feedback, answer } = user;
    const isRefuted = async (words: string, diagram: string) => {
      await expect(feedback).toContainText(words);
      await expect(page.locator(`[data-diagram=${diagram}]`).getByRole('group', { name: /^Diagram: / })).toBeVisible();
      await expect(user.verdict).toBeHidden();
    };
    const passesOnTo = async (title: string) => {
      await expect(feedback).toContainText('That is right');
      await expect(user.verdict).toBeVisible();
      await expect(user.button('Next')).toBeFocused();
      await user.press('Enter');
      await expect(user.lesson.getByRole('heading', { name: title, exact: true })).toBeVisible();
    };

    await user.tabTo(user.card('sample'), 'Enter');
    await expect(answer).toHaveCount(3);
    await expect(user.verdict.or(user.picture).or(page.locator('.cm-lintRange'))).toHaveCount(0);
    await user.tabTo(answer.first(), 'Space', 'Enter');
    await expect(feedback).toContainText('Not this time');
    await user.tabTo(user.button('Try it again'), 'Enter');
    await user.tabTo(answer.first(), 'ArrowDown', 'ArrowDown', 'Enter');
    await passesOnTo('Read');
    await user.press('Enter');

    await user.tabTo(answer);
    await user.type('(None, true)');
    await user.press('Enter');
    await isRefuted('Arm 2 takes (None, true)', 'coverage');
    await user.type('( Option::Some(false),true )');
    await user.press('Enter');
    await passesOnTo('Pick');

    await user.tabTo(answer.first(), 'ArrowDown', 'Enter');
    await isRefuted('(None, true) reaches arm 2', 'coverage');
    await user.press('ArrowDown', 'Enter');
    await passesOnTo('Sort');

    await user.tabTo(answer.nth(1), 'Space', 'Enter');
    await isRefuted('fits anything', 'specialization');
    await user.tabTo(answer.nth(3), 'Space', 'Enter');
    await passesOnTo('Build');

    const piece = (name: string) =>
      page.getByRole('group', { name: 'Pieces' }).getByRole('button', { name, exact: true });
    for (const name of ['(…, …)', 'Some(…)', 'false', 'false']) await user.tabTo(piece(name), 'Enter');
    await user.tabTo(user.button('Check'), 'Enter');
    await isRefuted('Arm 4 takes (Some(false), false)', 'coverage');
    await user.tabTo(user.button('Take back the last piece'), 'Enter');
    await user.tabTo(piece('true'), 'Enter');
    await user.tabTo(user.button('Check'), 'Enter');
    await passesOnTo('Trust');

    await user.tabTo(answer.first(), 'Space', 'Enter');
    await isRefuted('still known to be valid', 'places');
    await user.press('ArrowDown', 'Enter');
    await passesOnTo('Bind');

    await user.tabTo(answer);
    await user.type('String');
    await user.press('Enter');
    await expect(feedback).toContainText('Not String');
    await user.type('&std::string::String');
    await user.press('Enter');
    await passesOnTo('Edit');

    await user.tabTo(user.button('Go to the arms'), 'Enter');
    await expect(user.editor).toBeFocused();
    await page.keyboard.insertText(' _ => 7,');
    await user.press('ControlOrMeta+Enter');
    await isRefuted('catch-all', 'coverage');
    await user.press(...Array(7).fill('Backspace'));
    await page.keyboard.insertText('false => 7,');
    await user.press('ControlOrMeta+Enter');
    await expect(user.lesson).toContainText('You solved 8 of its 8 exercises');
    await user.app.close();

    const again = await startLearner('desktop', user.app.home);
    await expect(again.feedback).toContainText('That is right');
    await expect(again.editor).toContainText('false => 7,');
    await again.steps.nth(2).click();
    await expect(again.answer).toHaveValue('( Option::Some(false),true )');
    await again.button('Course map').click();
    await expect(again.card('sample')).toContainText('Done');
  },
  240_000,
);

test('hints come one at a time and then the solution; code can be changed, reset and taken along', async () => {
  const user = await startLearner('browser', homeWithSample());
  await user.card('sample').click();
  await user.steps.nth(2).click();
  await user.button('Hint').click();
  await expect(user.lesson).toContainText('The first hint');
  await expect(user.lesson).not.toContainText(/The second hint|The reason/);
  await user.write('match 1u8 { 0 => {} }');
  await expect(user.answer).toBeDisabled();
  await user.button('Bring it back').click();
  await user.button('Another hint').click();
  await user.button('Show the solution').click();
  await expect(user.feedback).toContainText(/\(Some\(false\), true\).*The reason/s);

  await user.steps.nth(1).click();
  await expect(user.lesson).toContainText('<script>alert(1)</script>');
  await user.settle();
  await user.write('match 1u8 { 0..=254 => {} }');
  await expect(user.verdict).toContainText('u8::MAX');
  await user.steps.nth(2).click();
  await expect(user.editor).toContainText('match pair');
  await user.steps.nth(1).click();
  await expect(user.editor).toContainText('0..=254');
  await user.button('Reset').click();
  await expect(user.verdict).toContainText('(Some(false), true)');

  await user.button('Open in the workbench').click();
  await expect(user.lesson).toBeHidden();
  await expect(user.editor).toContainText('match pair');
  await user.settle();
  await user.verdict.getByRole('button', { name: 'arm', exact: true }).first().press('Enter');
  await expect(user.page.getByRole('dialog', { name: 'arm' })).toBeFocused();
  await user.press('Escape');
  await expect(user.verdict.getByRole('button', { name: 'arm', exact: true }).first()).toBeFocused();
  await user.verdict.getByRole('button', { name: 'Lesson' }).last().click();
  await expect(user.lesson).toContainText(/Step 1 of/);
  await expect(user.lesson).not.toContainText('Every kind');
});

test("a teacher's folder is added, its fault is shown by file and line, and progress is exported, reset and imported", async () => {
  const text = SAMPLE_LESSON['lesson.md'];
  const folder = scratchFolder({ ...SAMPLE_LESSON, 'lesson.md': text.replace('minutes: 5', 'minutes: soon') });
  const user = await startLearner('browser');
  await user.button('Learn').click();
  await user.button('Add a folder of lessons').click();
  await user.givePath(folder);
  await expect(user.page.getByText(`${path.join(folder, 'lesson.md')}:8`)).toBeVisible();
  await expect(user.card('first-match')).toBeVisible();
  writeFileSync(path.join(folder, 'lesson.md'), text);
  await user.button('Read again').click();
  await user.card('sample').click();
  await user.button('Skip').click();
  await user.button('Course map').click();
  await expect(user.card('sample')).toContainText('11% done');

  const file = path.join(scratchFolder(), 'mine.json');
  await user.fromProgressMenu('Export');
  await user.givePath(file);
  await expect(user.page.getByText('Exported your progress')).toBeVisible();
  await user.fromProgressMenu('Reset');
  await user.button('Erase progress').click();
  await expect(user.card('sample')).not.toContainText('% done');
  await user.fromProgressMenu('Import');
  await user.givePath(file);
  await expect(user.card('sample')).toContainText('11% done');
  await user.button('Remove from the course').click();
  await expect(user.card('sample')).toBeHidden();
});

test('an answer that could not be saved is reported, and is saved with the next', async () => {
  const home = homeWithSample();
  const user = await startLearner('browser', home);
  await user.card('sample').click();
  await user.answer.last().check();
  const saved = () => readFileSync(path.join(home, 'progress.json'), 'utf8');
  await expect(() => expect(saved()).toContain('rejected')).toPass();
  // With a file where the folder was, nothing can be written.
  rmSync(home, { recursive: true, maxRetries: 5 });
  writeFileSync(home, '');
  await user.button('Check').click();
  await expect(user.page.getByText(/Could not write/).first()).toBeVisible();
  rmSync(home);
  mkdirSync(home);
  await user.button('Next').click();
  await expect(() => expect(saved()).toContain('"outcome": "solved"')).toPass();
});

describe.each(['light', 'dark'] as const)('in the %s theme, in the smallest window', (colorScheme) => {
  test('axe finds nothing on any screen of the course or of Practice', async () => {
    const user = await startLearner('browser', homeWithSample());
    const { page } = user;
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width: 1024, height: 700 });
    const faults: string[] = [];
    const check = async (screen: string, within = 'html') => faults.push(...(await user.accessFaults(screen, within)));
    const LESSON = '[aria-label=Lesson]';

    await user.card('sample').click();
    await user.answer.first().check();
    await check('prediction');
    await user.button('Check').click();
    await user.button('Next').click();
    await user.lesson.getByRole('button', { name: 'witness' }).click();
    await check('text and definition');
    await user.button('Next').click();
    await user.button('Hint').click();
    await user.answer.fill('_');
    await user.button('Check').click();
    await expect(user.picture).toBeVisible();
    await check('counterexample');
    for (const step of [3, 4, 5, 6, 8]) {
      await user.steps.nth(step).click();
      await user.button('Check').waitFor();
      await check(`step ${step + 1}`, LESSON);
    }
    for (const name of ['Hint', 'Another hint', 'Show the solution']) await user.button(name).click();
    await check('solution', LESSON);
    await user.button('Course map').click();
    await check('map');
    await user.button('Glossary').click();
    await page.getByRole('searchbox').fill('witness');
    await expect(page.getByRole('term').first()).toHaveText('witness');
    await check('glossary');
    await user.button('Practice').click();
    await check('topics');
    await user.button(/Mixed practice/).click();
    await check('problem');
    expect(faults).toEqual([]);
  }, 240_000);
});
