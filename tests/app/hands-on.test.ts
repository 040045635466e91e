import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { testIn } from '../support/app';
import { scratchFolder } from '../support/cli';
import { startLearner } from './learner';
import { expect } from './user';

const number = (body: string) => `pub fn f(v: Option<u8>) -> u8 { ${body} }`;
const text = (on: string) => `pub fn f(v: Option<String>) -> bool { if let Some(_s) = ${on} {} v.is_some() }`;
const ONE_MATCH = number('match v { Some(n) => n, None => 0 }');
const FILES = {
  'arms.rs': number('match v { Some(..10) => 1, _ => 2 }'),
  'order.rs': number('match v { _ => 2, None => 1 }'),
  'nested.rs': number('if let Some(n) = v { n } else { 0 }'),
  'match.rs': ONE_MATCH,
  'moved.rs': text('v'),
  'lent.rs': text('&v'),
  'flag.rs': 'pub unsafe fn f(p: *const bool) -> u8 { match *p { false => 0, true => 1 } }',
  'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="9"/></svg>',
};
const STEPS = [
  'pattern, code: arms.rs, verdict: ok, arms: 2, answer: "None | Some(10..)"',
  'which-arm, value: None',
  'choice, choices: [Two, One], answer: One',
  'order, code: order.rs, verdict: unreachable_patterns',
  'bytes, code: flag.rs, verdict: ok, goal: undefined, answer: "02"',
  'mend, code: moved.rs, verdict: E0382, solution: lent.rs, gives: { None: "false" }',
  'rewrite, code: nested.rs, verdict: ok, solution: match.rs',
  'implement, code: arms.rs, verdict: ok, solution: match.rs',
  'unreachable-arm',
].map(
  (keys, at) =>
    `## Step ${at}\n\n\`\`\`step\n{ exercise: ${keys} }\n\`\`\`\n\n![A dot](dot.svg)\n\n### Hint\n\nSo.\n\n### Solution\n\nThus.\n`,
);
const HEAD =
  '---\nformat: 1\nid: own\ntitle: Own\nchapter: ours\norder: 1\nsummary: S\nminutes: 1\nrust: 1.95\ntopics: [ranges]\n---\n';

testIn('browser')(
  "each kind of exercise in an author's lesson is answered wrongly and then rightly, by keyboard",
  async () => {
    const folder = scratchFolder({
      'chapters.yaml': 'format: 1\nchapters: [{ id: ours, title: Our week, summary: S }]',
      ...Object.fromEntries(
        Object.entries({ ...FILES, 'lesson.md': HEAD + STEPS.join('\n') }).map(([name, each]) => [`own/${name}`, each]),
      ),
    });
    const home = scratchFolder();
    writeFileSync(
      path.join(home, 'lesson-folders.json'),
      JSON.stringify({ format: 'matchscope lesson folders', version: 1, data: [folder] }),
    );
    const user = await startLearner('browser', home);
    const { page, feedback } = user;
    await user.button('Learn').click();
    await expect(page.getByRole('region', { name: 'Your own lessons' })).toContainText('no arm is unreachable');
    await expect(page.getByRole('region', { name: 'Our week' })).toContainText('Own');
    await user.card('own').click();
    await expect(page.getByRole('img', { name: 'A dot' })).toHaveJSProperty('naturalWidth', 9);

    const typed = (answer: string) => async () => {
      await user.tabTo(user.answer);
      await user.type(answer);
    };
    const edited = (code: string) => async () => {
      // A check leaves the focus in the editor, where Tab indents.
      if (await feedback.locator('article').isHidden()) await user.tabTo(user.button('Go to the code'), 'Enter');
      await user.type(code);
    };
    const check = async (words: string) => {
      await user.press('ControlOrMeta+Enter');
      await expect(feedback).toContainText(words);
    };
    const solve = async (wrongly: () => Promise<void>, why: string, rightly: () => Promise<void>) => {
      await user.settle();
      await wrongly();
      await check(why);
      await rightly();
      await check('That is right');
      await user.tabTo(user.button('Next'), 'Enter');
    };
    const first = () => user.tabTo(user.answer.first(), 'Space');
    const second = () => user.press('ArrowDown');

    const map = page.getByRole('group', { name: 'What your pattern takes' });
    await expect(map).toContainText('as you type');
    await typed('_')();
    await expect(map).toContainText('Some(0..=9)');
    await expect(map).not.toContainText('None');
    await typed('Some(5..)')();
    await expect(page.getByRole('region', { name: /^Too much/ })).toContainText('Some(5..=9)');
    await solve(typed('Some(5..)'), 'It leaves out None', typed('None | Some(10..)'));
    await solve(first, 'Not arm 1', second);
    await solve(first, 'That is not it', second);
    await solve(
      () => user.tabTo(user.button('Move _ up'), 'Enter'),
      'can never run',
      () => user.tabTo(user.button('Move _ down'), 'Enter'),
    );
    await solve(typed('01'), 'Not yet', typed('02'));
    await solve(edited(text('v')), 'does not compile', edited(text('&v')));
    await solve(edited(ONE_MATCH.replace('=> 0', '=> 1')), 'The original gives 0', edited(ONE_MATCH));
    await solve(edited(ONE_MATCH.replace('=> 0', '=> 300')), 'does not fit', edited(ONE_MATCH));
    await expect(user.lesson).toContainText(/This exercise has a fault.*Lesson complete/s);

    await user.button('Course map').click();
    await page.getByText('Review 8 finished exercises').click();
    await user.button('Step 7').click();
    await expect(feedback).toContainText('That is right');
    await page.locator('.cm-content').click();
    await user.type(number('match v { None => 0 }'));
    await expect(feedback).toContainText('the code has changed since');
  },
);

testIn('browser')('a wrong answer that is skipped counts, and brings its topic back', async () => {
  const user = await startLearner('browser');
  await user.button('Practice').click();
  await user.page.getByRole('spinbutton').fill('1');
  await user.button(/^Binding modes/).click();
  await user.answer.fill('bool');
  await user.press('Enter');
  await expect(user.feedback).toContainText('Not yet');
  await user.button('Skip').click();
  await user.button('Topics').click();
  await expect(user.button(/^Binding modes/)).toContainText(/0 of 1 right first time.*Comes back/s);
});
