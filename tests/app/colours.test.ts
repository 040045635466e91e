import { testIn } from '../support/app';
import { expect, startWorkbench } from './user';

const test = testIn('desktop');

test('code is coloured, and a comment that starts far above the view is still a comment', async () => {
  const user = await startWorkbench('desktop');
  const code =
    'fn f(x: Option<u8>) -> &str {\n    match x {\n        None => "none",\n        Some(0..) => g(1),\n        Some(7) => "seven",\n    }\n}';
  await user.write(`/*\n${'if let\n'.repeat(600)}*/\n${code}`);
  await user.press('ControlOrMeta+End');
  await expect(user.editor.locator('.cm-code-keyword')).toHaveText(['fn', 'match']);
  await expect(user.editor.locator('.cm-code-string')).toHaveText(['"none"', '"seven"']);
  await expect(user.editor.locator('.cm-muted').first()).toHaveText('if let');
});
