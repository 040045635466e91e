import { generateProblem } from '../../engine/tutor/practice/generate';
import { testIn } from '../support/app';
import { startLearner } from './learner';
import { expect } from './user';

testIn('browser')('a numbered problem is graded, outlasts a reload, and its topic comes back once missed', async () => {
  const user = await startLearner('browser');
  const { page } = user;
  const answerTo = (seed: number) => generateProblem({ topic: 'binding-modes', difficulty: 'medium', seed }).answer;
  await user.button('Practice').click();
  await page.getByRole('tab', { name: 'Medium' }).click();
  await page.getByRole('spinbutton').fill('41');
  await user.button(/^Binding modes/).click();
  await user.answer.fill(answerTo(41));
  await user.press('Enter');
  await expect(user.lesson).toContainText('Medium · 1 of 1 right first time');
  await expect(user.button('Next problem')).toBeFocused();
  await user.press('Enter');

  await expect(user.lesson).toContainText('Problem 42');
  await user.answer.fill('bool');
  const saved = page.waitForResponse((response) => response.request().postData()?.includes('"misses":1') ?? false);
  await user.press('Enter');
  await saved;
  await page.reload();
  await expect(user.answer).toHaveValue('bool');
  await user.answer.fill(answerTo(42));
  await user.press('Enter');
  await expect(user.lesson).toContainText('1 of 2 right first time');

  await user.button('Topics').click();
  await expect(user.button(/^Binding modes/)).toContainText('Comes back');
  await user.button(/With 1 topic that you missed/).click();
  await expect(user.lesson).toContainText(/Binding modes.*A topic that you missed/s);
});
