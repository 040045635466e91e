import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { testIn } from '../support/app';
import { builtCli, scratchFolder } from '../support/cli';
import { expect, startWorkbench } from './user';

const CRATE = {
  'Cargo.toml': '[package]\nname = "app"\nedition = "2021"',
  'src/lib.rs': 'mod signal;\nfn first(b: bool) {\n    match b {\n        true => {}\n    }\n}\n',
  'src/signal.rs':
    'enum Light { Red, Amber }\nfn other(n: u8) { match n { 0 => {} } }\nfn wait(light: Light) {\n    match light {\n        Light::Red => {}\n    }\n}\n',
};

const MESSAGE = `error[E0004]: non-exhaustive patterns: \`Light::Amber\` not covered
 --> src/signal.rs:4:11
  |
4 |     match light {
  |           ^^^^^ pattern \`Light::Amber\` not covered
  |
  = note: the matched value is of type \`Light\`
`;

testIn('browser')(
  'a pasted error is rebuilt, then found in its folder, and leaves an open file as it was',
  async () => {
    const user = await startWorkbench('browser');
    await user.paste(MESSAGE);
    await expect(user.editor).toContainText('fn rebuilt(light: Light)');
    await expect(user.verdict).toContainText('If so, rustc would say');

    await user.choosingPath(scratchFolder(CRATE), () => user.button('Open the crate’s folder…').click());
    await expect(user.verdict).toContainText('in wait, line 4');
    await user.button(/match b/).click();
    await expect(user.verdict).toContainText('in first');
    await user.paste(MESSAGE);
    await expect(user.verdict).toContainText('in wait, line 4');
    await expect(user.page.getByRole('img', { name: 'not saved' })).toHaveCount(0);
  },
);

testIn('desktop')('FILE:LINE and piped output go to their site in the running window, and drop no edit', async () => {
  const cwd = scratchFolder(CRATE);
  const user = await startWorkbench('desktop', { target: path.join(cwd, 'src/signal.rs:5') });
  await expect(user.verdict).toContainText('in wait, line 4');
  await user.editor.focus();
  await user.press('ControlOrMeta+End');
  await user.page.keyboard.insertText('// mine');

  const { NODE_OPTIONS: _debugger, ...env } = await user.app.electron!.evaluate(() => ({ ...process.env }));
  const launchAgain = async (operand: string, input = ''): Promise<void> => {
    const second = spawn(process.execPath, [builtCli(), operand], { cwd, env });
    onTestFinished(() => void second.kill());
    second.stdin.end(input);
    expect(await once(second, 'exit')).toEqual([0, null]);
  };
  await launchAgain('src/lib.rs:3:11');
  await expect(user.verdict).toContainText('in first, line 3');
  await launchAgain('-', MESSAGE);
  await expect(user.verdict).toContainText('in wait, line 4');
  await expect(user.editor).toContainText('// mine');
  await user.press('ControlOrMeta+s');
  await expect(user.page.getByText('Saved signal.rs')).toBeVisible();
});
