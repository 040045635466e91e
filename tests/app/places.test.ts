import { testIn } from '../support/app';
import { expect, startWorkbench } from './user';

const test = testIn('browser');

test('a programmer goes from "references are always considered inhabited" to the picture and a fix', async () => {
  const user = await startWorkbench('browser');
  await user.write('enum Void {}\nfn f(a: &Void) -> usize {\n    match a {}\n}');
  await expect(user.verdict).toContainText('references are always considered inhabited');
  await user.button('Show me why').click();
  await expect(user.page.getByRole('tab', { name: 'Places', selected: true })).toBeVisible();
  await user.settle();
  await user.button('Last step').click();
  await expect(user.narration).toContainText('An arm is required');

  await user.button('Write match *a {}').click();
  await expect(user.editor).toContainText('match *a {}');
  await expect(user.verdict).toContainText('No arm is needed');
});

test('an invalid value behind a raw pointer is harmless for `_`, and undefined behaviour without an arm', async () => {
  const user = await startWorkbench('browser');
  const probe = (arms: string) => `enum Void {}\nunsafe fn f(p: *const Void) {\n    unsafe { match *p { ${arms} } }\n}`;
  const suppose = () =>
    user.page.getByRole('group', { name: 'What if invalid' }).getByRole('button', { name: '*p' }).click();
  await user.write(probe('_ => {}'));
  await user.showDiagram('Places');
  await suppose();
  await expect(user.picture).toContainText('harmless');
  await expect(user.picture).not.toContainText('undefined');

  await user.write(probe(''));
  await suppose();
  await expect(user.picture).toContainText('undefined behaviour');
});

test('one arm is shown reached in four ways, and under four rule sets', async () => {
  const user = await startWorkbench('browser');
  await user.write('enum Void {}\nfn f(r: &Result<u8, Void>) {\n    match r {\n        Ok(_) => {}\n    }\n}');
  await user.showDiagram('Places');
  await user.page.getByText('Reach it another way').click();
  const figures = (label: string) => user.picture.locator(`[data-figure][aria-label*="${label}"]`);
  await expect(figures('Err(_) may be left out')).toHaveCount(1);
  await expect(figures('Err(_) is required')).toHaveCount(3);

  await user.showDiagram('Compare rules');
  await expect(figures('Rejected')).toHaveCount(2);
  await expect(figures('auto-never (proposal)')).toHaveAttribute('aria-label', /Accepted/);
});
