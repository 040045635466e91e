import { describe } from 'vitest';
import { MODES, testIn } from '../support/app';
import { expect, startWorkbench } from './user';

describe.each(MODES)('in %s mode', (mode) => {
  testIn(mode)('a typed match shows its witness, walks to it, and is mended and unmended', async () => {
    const user = await startWorkbench(mode);
    await user.write('fn f(x: Option<bool>) -> u8 {\n    match x {\n        None => 0,\n        \n    }\n}');
    await user.press('ArrowUp', 'ArrowUp', 'End');
    await user.page.keyboard.type('Some(true) => 1,');
    await expect(user.verdict.getByRole('button', { name: 'Some(false)' })).toBeVisible();
    await expect(user.page.locator('.cm-arm')).toHaveText(['1', '2']);
    await expect(user.page.locator('.cm-lintRange-error')).toHaveText('x');
    await user.verdict.getByText('What rustc says').click();
    await expect(user.verdict).toContainText('error[E0004]: non-exhaustive patterns: `Some(false)` not covered');

    await user.button('Show me why').click();
    await expect(user.step).toHaveValue('0');
    await user.button('Next step').click();
    await user.press('ArrowRight');
    await expect(user.narration).toContainText('Some(_)');
    await expect(user.page.locator('.cm-lit')).toHaveText('Some(true)');
    await user.button('Last step').click();
    await expect(user.narration).toContainText('Some(false)');
    await user.showDiagram('Witness');
    await expect(user.picture).toContainText('Some(false)');

    await user.button('Add the missing arm').click();
    await expect(user.verdict).toContainText('Every value is handled');
    await expect(user.editor).toContainText('Some(false) =>');
    await user.press('ControlOrMeta+z');
    await expect(user.verdict).toContainText('One case is not handled');
    await expect(user.editor).toContainText('Some(true) => 1,');
  });
});

const test = testIn('browser');

test('the code and the picture light each other, and a dead arm is dimmed until it is removed', async () => {
  const user = await startWorkbench('browser');
  await user.picture.getByText('Some(true)', { exact: true }).first().hover({ force: true });
  await expect(user.page.locator('.cm-pointed')).toHaveText('Some(true)');
  await user.editor.getByText('None').hover();
  await expect(user.picture.locator('.lit').first()).toBeVisible();

  await expect(user.page.locator('.cm-unreachable').first()).toContainText('(Some(true), false) => 403,');
  await user.button('Remove this arm').click();
  await expect(user.editor).not.toContainText('403');
  await expect(user.page.locator('.cm-unreachable')).toHaveCount(0);

  await user.write('fn f(x: &Option<String>) {\n    if let Some(name) = x {}\n}');
  await user.pointAtCode('name');
  await expect(user.page.locator('.cm-binding')).toContainText('name: &String');
});

test('a value is tried against the arms, with the guards that the user decides', async () => {
  const user = await startWorkbench('browser');
  const outcome = user.page.locator('output');
  await user.verdict.getByRole('button', { name: '(Some(false), true)' }).click();
  await expect(outcome).toHaveText('no arm takes it');
  await user.page.getByRole('textbox', { name: 'A value to try' }).fill('(None, false)');
  await expect(outcome.getByRole('img', { name: 'arm 4' })).toBeVisible();

  await user.write('fn f(x: u8) {\n    match x {\n        n if lucky(n) => {}\n        _ => {}\n    }\n}');
  await user.page.getByRole('textbox', { name: 'A value to try' }).fill('7');
  await user.button('Guard is false').click();
  await expect(outcome.getByRole('img', { name: 'arm 2' })).toBeVisible();
  await user.button('Guard is true').click();
  await expect(user.page.getByRole('list', { name: 'The arms in turn' })).toContainText('n = 7');
});

test('the verdict says what it assumed, lists every missing value on request, and keeps text as text', async () => {
  const user = await startWorkbench('browser');
  await user.write('match fetch() {\n    Some(true) => ...,\n    None => ...,\n}');
  await expect(user.verdict).toContainText('Assuming the type');
  await user.page.getByRole('textbox', { name: 'The type of the matched value' }).fill('Option<bool>');
  await user.press('Enter');
  await expect(user.verdict.getByRole('img', { name: 'Error' })).toBeVisible();

  await user.write('fn f(p: (bool, bool)) {\n    match p {\n        (true, true) => {}\n    }\n}');
  await expect(user.verdict).toContainText('(_, false)');
  await user.verdict.getByText('What rustc says').click();
  const rustcSays = user.verdict.locator('details');
  await expect(rustcSays).not.toContainText('(true, false)');
  await user.button('List all').click();
  await expect(rustcSays).toContainText('(true, false)');

  await user.write('fn f(s: &str) {\n    match s {\n        "<img src=x></script>" => {}\n    }\n}');
  await expect(user.picture).toContainText('<img src=x>');
  await expect(user.page.locator('main img')).toHaveCount(0);
});

test('the rules, a second crate and a macro each change the verdict', async () => {
  const user = await startWorkbench('browser');
  await user.command('example cannot happen');
  await expect(user.verdict).toContainText('Every value is handled');
  await user.button(/^Rules/).click();
  await user.page.getByRole('menuitemradio', { name: /Before 1.82/ }).click();
  await expect(user.verdict.getByRole('button', { name: 'Err(_)', exact: true })).toBeVisible();

  await user.command('example enum from a macro');
  await user.verdict.getByText('see what it expands to').click();
  await expect(user.verdict.locator('pre').last()).toContainText('enum Error');

  await user.command('example enum that may grow');
  await expect(user.verdict).toContainText('E0004');
  await user.button(/^http.rs/).click();
  await user.write('pub enum Method { Get, Post }\nfn broken(');
  await expect(user.verdict).toContainText('Every value is handled');
  await expect(user.page.locator('.cm-lintRange-error, .cm-lintPoint-error').first()).toBeAttached();
});

testIn('browser')('beside an error in a move, a picture of the cases points to the one that shows it', async () => {
  const user = await startWorkbench('browser');
  await user.write('fn f(x: Option<String>) {\n    match x { Some(s) => {} None => {} }\n    drop(x);\n}\n');
  await user.button('See the error in Bindings').click();
  await expect(user.narration).toContainText('is used after');
  await expect(user.button('See the error in Bindings')).toHaveCount(0);
});

testIn('browser')('in a long file, a new variant reaches the picture, and then the rest of the file', async () => {
  const user = await startWorkbench('browser');
  const functions = Array.from({ length: 150 }, (_, n) => `fn f${n}(e: E) { match e { E::A => {} } }\n`);
  await user.write(`${functions.join('')}enum E { A }`);
  await user.press('ArrowLeft');
  await user.page.keyboard.type(', Late', { delay: 60 });
  await expect(user.picture).toContainText('Late');
  await user.settle();
  await user.button('Add the missing arm').click();
  await expect(user.verdict).toContainText('Every value is handled');
});
