import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { enginePath } from '../../main/services/base/paths';
import { scratchFolder } from '../support/cli';
import { PACKAGE } from './samples';
import { launch } from './workbench';

const ORIGINAL = '// Café.\n';

async function withFileOpen(files: Record<string, string> = { 'a.rs': ORIGINAL }, name = 'a.rs') {
  const folder = enginePath(scratchFolder(files));
  const [app, file] = [launch(), `${folder}/${name}`];
  const tab = await app.openTab();
  await app.openIn(tab, file);
  return { app, tab, folder, file };
}

async function restart(app: ReturnType<typeof launch>, meanwhile = () => {}) {
  await app.close();
  meanwhile();
  const next = launch(app.home);
  return { app: next, tab: await next.openTab() };
}

test.each([
  ['a line', Buffer.from('// Theirs.\n')],
  ['a byte that is not UTF-8', Buffer.from([0xff])],
  ['a byte that is not UTF-8 among many that are', Buffer.concat([Buffer.from('// éàü'), Buffer.from([0xff])])],
])('%s from outside is a conflict that outlives restarts, and saving over it asks', async (_, bytes) => {
  const { file, ...first } = await withFileOpen();
  await first.tab.type('// Mine: é 🦀\n');
  const second = await restart(first.app, () => appendFileSync(file, bytes));
  const { app, tab } = await restart(second.app);
  const theirs = readFileSync(file);
  expect(tab.workspace.stateOf(file)).toBe('conflict');
  expect([await tab.workspace.save(), await tab.workspace.save(), readFileSync(file)]).toEqual([false, false, theirs]);
  app.answers.push('Replace');
  await tab.workspace.save();
  expect([readFileSync(file, 'utf8'), tab.workspace.stateOf(file)]).toEqual(['// Mine: é 🦀\n', 'saved']);
});

test.each([
  ['the file on show is deleted', 'app', (folder: string) => rmSync(`${folder}/app/src/paint.rs`)],
  ['the file that was opened is deleted', 'app/src/paint.rs', (folder: string) => rmSync(`${folder}/app/src/paint.rs`)],
  ['Cargo.toml is broken', 'app', (folder: string) => writeFileSync(`${folder}/app/Cargo.toml`, '[pack')],
  ['the whole crate is deleted', 'app', (folder: string) => rmSync(`${folder}/app`, { recursive: true })],
])('an edit to another file is still there, and can be saved, after %s', async (_, opened, damage) => {
  const { folder, ...first } = await withFileOpen(PACKAGE, opened);
  const [lib, edited] = [`${folder}/app/src/lib.rs`, `${PACKAGE['app/src/lib.rs']}// Mine.\n`];
  await first.tab.workspace.showFile(lib);
  await first.tab.type(edited);
  await first.tab.workspace.showFile(`${folder}/app/src/paint.rs`);
  await first.tab.drafts.save();
  const second = await restart(first.app, () => damage(folder));
  const { tab } = await restart(second.app);
  expect(tab.workspace.session.source.texts[lib]).toBe(edited);
  await tab.workspace.save(lib);
  expect(readFileSync(lib, 'utf8')).toBe(edited);
});

test('a second tab that only changes the diagram leaves the draft of the first', async () => {
  const { app, tab } = await withFileOpen();
  await tab.type('// One.');
  const second = await app.openTab();
  await tab.type('// One, two.');
  second.workspace.session.show('witness');
  await second.drafts.save();
  const { workspace, drafts } = (await restart(app)).tab;
  expect([workspace.session.text, drafts.others]).toEqual(['// One, two.', []]);
});

test('where two tabs type, the next launch has both texts', async () => {
  const { app, tab } = await withFileOpen();
  await tab.type('// First.');
  await (await app.openTab()).type('// Second.');
  const { workspace, drafts } = (await restart(app)).tab;
  const texts = [workspace.session.text];
  await drafts.take(drafts.others[0]!);
  expect([...texts, workspace.session.text].sort()).toEqual(['// First.', '// Second.']);
  expect(drafts.others).toHaveLength(1);
});

test('a file is gone only until it is back', async () => {
  const { app, tab, file } = await withFileOpen();
  const state = () => app.deliver().then(() => tab.workspace.stateOf(file));
  rmSync(file);
  await expect.poll(state, { timeout: 20_000 }).toBe('gone');
  writeFileSync(file, '// Back.');
  await expect.poll(state, { timeout: 20_000 }).toBe('saved');
  expect(tab.workspace.session.text).toBe('// Back.');
});

test('a saved study stays saved and named after a restart, and Save writes it, but not over a change', async () => {
  const [first, file] = [launch(), `${enginePath(scratchFolder())}/talk.matchscope`];
  const typist = await first.openTab();
  await typist.type('// One.');
  first.paths.push(file);
  await typist.workspace.saveStudy(typist.workspace.session);
  await typist.drafts.save();
  const { app, tab } = await restart(first);
  expect([tab.workspace.unsaved, tab.workspace.studyFile?.file]).toEqual([[], file]);
  await tab.type('// Two.');
  await tab.workspace.save();
  expect([readFileSync(file, 'utf8'), tab.workspace.unsaved, app.asked]).toEqual([
    expect.stringContaining('// Two.'),
    [],
    [],
  ]);
  appendFileSync(file, ' ');
  expect(await tab.workspace.save()).toBe(false);
  expect(app.asked[0]!.text).toContain('talk.matchscope has changed on disk');
});

const KINDS = [
  'edit',
  'edit',
  'edit',
  'outside edit',
  'outside edit',
  'stray byte',
  'delete',
  'hear',
  'reload',
  'second tab',
  'diagram',
  'save',
  'save',
  'keep mine',
  'load from disk',
  'restart',
] as const;

/** Each edit adds a line with a mark of its own. A mark may vanish only where the user said so, or someone else erased it. */
async function losesNothing(events: readonly (readonly [(typeof KINDS)[number], number, boolean])[]): Promise<void> {
  const { file, ...opened } = await withFileOpen({ 'a.rs': '// éàü <0>\n' });
  let { app } = opened;
  const marksOf = (text: string): string[] => text.match(/<\d+>/g) ?? [];
  const onDisk = (): string[] => (existsSync(file) ? marksOf(readFileSync(file, 'latin1')) : []);
  const owed = new Set(onDisk());
  const waive = (marks: string[]): void => marks.forEach((mark) => owed.delete(mark));

  for (const [index, [kind, which, yes]] of events.entries()) {
    const tab = app.tabs[which % app.tabs.length]!;
    const { workspace } = tab;
    const [mark, before, document] = [`<${index + 1}>`, onDisk(), workspace.documentOf(file)];
    const isConflict = workspace.stateOf(file) === 'conflict';
    switch (kind) {
      case 'edit':
        owed.add(mark);
        await tab.type(`${workspace.session.text}// ${mark}\n`);
        break;
      case 'outside edit':
      case 'stray byte':
        owed.add(mark);
        appendFileSync(file, Buffer.from(`// ${mark}${kind === 'stray byte' ? '\xff' : ''}\n`, 'latin1'));
        break;
      case 'delete':
        waive(before);
        rmSync(file, { force: true });
        break;
      // The watch reports in its own time, or never. Reading the file makes the host tell of it at once.
      case 'hear':
        await app.call('readFile', file).catch(() => undefined);
        break;
      case 'reload':
      case 'second tab':
        await app.openTab(kind === 'reload' ? tab : undefined);
        break;
      case 'restart':
        ({ app } = await restart(app));
        break;
      case 'diagram':
        workspace.session.show(yes ? 'witness' : 'places');
        break;
      case 'save':
        app.answers.splice(0, Infinity, yes ? 'Replace' : 'Cancel');
        if (document) await workspace.save();
        if (yes && app.answers.length === 0) waive(before);
        break;
      case 'keep mine':
        if (isConflict && document?.disk.kind === 'text') waive(marksOf(document.disk.text));
        if (isConflict && document?.disk.kind === 'text') workspace.resolveConflict(file, 'editor');
        break;
      case 'load from disk':
        if (isConflict && document?.disk.kind === 'text')
          waive(
            marksOf(document.text).filter(
              (each) => !marksOf(document.disk.kind === 'text' ? document.disk.text : '').includes(each),
            ),
          );
        if (isConflict) workspace.resolveConflict(file, 'disk');
    }
    await app.deliver();
    for (const each of app.tabs) await each.drafts.save();
    // Whatever is only in a tab would be lost with it, so only the file and the stored drafts count.
    const kept = [...onDisk(), ...marksOf(readFileSync(`${app.home}/draft.json`, 'utf8'))];
    expect(
      [...owed].filter((each) => !kept.includes(each)),
      `lost at event ${index}`,
    ).toEqual([]);
  }

  const { workspace, drafts } = (await restart(app)).tab;
  const offered = [...onDisk(), ...marksOf(workspace.session.text)];
  for (const other of drafts.others) {
    await drafts.take(other);
    offered.push(...marksOf(workspace.session.text));
  }
  expect(
    [...owed].filter((each) => !offered.includes(each)),
    'not offered at the next launch',
  ).toEqual([]);
}

test("no sequence of edits, outside changes, tabs, restarts and saves loses text without the user's yes", async () => {
  const events = fc.array(fc.tuple(fc.constantFrom(...KINDS), fc.nat(3), fc.boolean()), {
    minLength: 25,
    maxLength: 25,
  });
  await fc.assert(fc.asyncProperty(events, losesNothing), {
    seed: 1,
    numRuns: 10,
    endOnFailure: true,
  });
});
