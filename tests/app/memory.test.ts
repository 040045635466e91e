import { testIn } from '../support/app';
import { expect, startWorkbench } from './user';

const test = testIn('browser');

test('a learner goes from Places to the bytes, types over them, and sees the arms follow', async () => {
  const user = await startWorkbench('browser');
  await user.write('unsafe fn f(p: *const Option<bool>) {\n    match *p { None => {} Some(true) => {} _ => {} }\n}');
  await user.showDiagram('Places');
  await user.button('Set its bytes').click();
  const bytes = user.page.getByRole('textbox', { name: 'Bytes of *p' });
  await expect(bytes).toHaveValue('02');

  await bytes.click();
  await user.page.keyboard.press('Home');
  await user.page.keyboard.type('03');
  await expect(user.narration).toContainText('The byte 03 makes this match undefined behaviour');
  expect(await user.accessFaults('Memory')).toEqual([]);

  await user.button('Uninitialized').click();
  await expect(bytes).toHaveValue('__');
  await user.button('A null pointer').click();
  await expect(user.narration).toContainText('A null pointer makes');
  await user.button('A valid value').click();
  await expect(user.narration).toContainText('Arm 1 runs');
});
