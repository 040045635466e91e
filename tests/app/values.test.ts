import { testIn } from '../support/app';
import { expect, startWorkbench } from './user';

const test = testIn('desktop');

const SOURCE = `fn f(x: Option<u8>, lucky: bool) {
    match x {
        Some(0) => {}
        Some(n) if n > 200 => {}
        Some(n) if lucky => {}
        None => {}
    }
}`;

test('a value is clicked or typed, tested against each arm, and followed through both diagrams', async () => {
  const user = await startWorkbench('desktop');
  const field = user.page.getByRole('textbox', { name: 'A value to try' });
  const trials = user.page.getByRole('list', { name: 'The arms in turn' }).getByRole('listitem');
  await user.write(SOURCE);
  await user.showDiagram('Coverage');
  await expect(user.narration).toContainText('One case is not handled');

  await user.picture.locator('[data-figure="all.0"]').click();
  await expect(field).toHaveValue('None');
  await expect(user.narration).toContainText('The marked value None goes to arm 4');

  await field.fill('Some(300)');
  await expect(field).toHaveAccessibleDescription(/300 is not a value of type u8/);
  await expect(user.page.locator('.fault mark')).toHaveText('300');
  expect(await user.accessFaults('a value that does not fit')).toEqual([]);

  await field.fill('Some(201)');
  await expect(trials).toHaveText([/x\.0 is 201, not 0/, /n > 200 is true\.\s*n = 201/]);

  await field.fill('Some(7)');
  await user.showDiagram('Decision tree');
  await expect(user.narration).toContainText('Choose whether the guard holds');
  expect(await user.accessFaults('a guard to choose')).toEqual([]);
  await user.button('Guard is true').click();
  await expect(user.narration).toContainText('Some(7) goes to arm 3');
  await user.button('Guard is false').click();
  await expect(user.narration).toContainText('Nothing takes Some(7)');

  await user.button('Clear the value').click();
  await expect(field).toHaveValue('');
  await expect(user.narration).toContainText('not handled');
});
