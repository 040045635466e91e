import { chmodSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { enginePath } from '../../main/services/base/paths';
import type { Opened } from '../../renderer/contract/host';
import type { Source } from '../../renderer/contract/source';
import { scratchFolder } from '../support/cli';
import { testNeeding } from '../support/tools';
import { EXHAUSTIVE, LACKS_NONE, PACKAGE, PACKAGE_ERROR, snippet } from './samples';
import { start } from './start-services';

const fileWith = (contents: string | Uint8Array) => enginePath(path.join(scratchFolder({ 'a.rs': contents }), 'a.rs'));
const changed = (file: string, text: string) => ['fileChanged', { file, disk: expect.objectContaining({ text }) }];
const studyOf = (source: Source, site?: string) =>
  ({ source, site, diagram: 'witness', options: {}, step: 1, stepId: 'witness' }) as const;

describe('the engine', () => {
  test('goes from a text to its verdict, its fix and its steps', async () => {
    const { call } = start();
    const source = snippet(LACKS_NONE);
    const site = (await call('analyze', source))!.sites.find(({ kind }) => kind === 'match')!.id;
    const detail = await call('siteDetail', { source, site });
    expect(detail!.findings[0]!.fixes![0]!.edits[0]!.text).toContain('None =>');
    expect((await call('explain', { source, site, diagram: 'witness', options: {} }))!.steps.length).toBeGreaterThan(1);
  });

  test('lets a newer edit overtake the older', async () => {
    const { call } = start();
    const [older, newer] = await Promise.all([
      call('analyze', snippet(LACKS_NONE)),
      call('analyze', snippet(EXHAUSTIVE)),
    ]);
    expect(older).toBeNull();
    expect(newer!.findings).toEqual([]);
  });

  testNeeding('rustc')('is confirmed by rustc on a file, on bare statements and on a package', async () => {
    const { call, open } = start();
    const agreement = { agreed: 1, onlyRustc: [], onlyMatchscope: [], unrelated: [] };
    expect(await call('askRustc', snippet(LACKS_NONE))).toEqual({
      ...agreement,
      checked: [{ line: 2, headline: 'match level' }],
      unchecked: [],
      needsNightly: false,
      version: expect.stringMatching(/^rustc 1/),
    });
    expect(await call('askRustc', snippet('let flag = true;\nmatch flag { true => {} }'))).toMatchObject(agreement);
    const module = await open(path.join(scratchFolder(PACKAGE), 'app/src/paint.rs'));
    expect(await call('askRustc', module)).toMatchObject(agreement);
  });
});

describe('files', () => {
  test('are saved in their own encoding and line ends, with their own permissions', async () => {
    const utf16 = (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    const file = path.join(scratchFolder(), 'a.rs');
    writeFileSync(file, utf16(LACKS_NONE), { mode: 0o600 });
    const { mode } = statSync(file);
    const { call, open } = start();
    const source = await open(file);
    expect(source.texts[source.file]).toBe(LACKS_NONE);
    await call('save', { file: source.file, text: EXHAUSTIVE, as: false });
    expect(readFileSync(file)).toEqual(utf16(EXHAUSTIVE));
    expect(statSync(file).mode).toBe(mode);
  });

  test('are left alone where their encoding lacks a character, and can be saved as a copy', async () => {
    const original = Buffer.from('// caf\xe9\n', 'latin1');
    const file = fileWith(original);
    const { call, open } = start();
    await open(file);
    await expect(call('save', { file, text: '// 🦀\n', as: false })).rejects.toThrow('Windows-1252');
    expect(readFileSync(file)).toEqual(original);
    const copy = await call('save', { file, text: '// 🦀\n', as: true, path: file.replace('a.rs', 'b.rs') });
    expect(await call('readFile', copy!)).toMatchObject({ text: '// 🦀\n' });
  });

  test('report a change on disk, and our own saving once, for other tabs', async () => {
    const file = fileWith(LACKS_NONE);
    const { call, open, events } = start();
    await open(file);
    await call('save', { file, text: '// ours\n', as: false });
    writeFileSync(`${file}.new`, '// theirs\n');
    renameSync(`${file}.new`, file);
    await expect
      .poll(() => events, { timeout: 20_000 })
      .toEqual([changed(file, '// ours\n'), changed(file, '// theirs\n')]);
    rmSync(file);
    await expect.poll(() => events[2], { timeout: 20_000 }).toEqual(['fileChanged', { file, disk: { kind: 'gone' } }]);
  });

  test('are not saved over a change that no watch reported, until the user says so', async () => {
    const file = fileWith(LACKS_NONE);
    const { call, open, events, answers, close } = start();
    await open(file);
    await close();
    writeFileSync(file, '// theirs\n');
    const save = (text: string) => call('save', { file, text, as: false });
    expect([await save('// ours\n'), await save('// ours\n')]).toEqual([null, null]);
    expect(readFileSync(file, 'utf8')).toBe('// theirs\n');
    expect(events).toEqual([changed(file, '// theirs\n')]);
    answers.push('Replace');
    await save('// ours\n');
    await Promise.all([save('// ours\n'), save('// ours again\n')]);
    expect(readFileSync(file, 'utf8')).toBe('// ours again\n');
  });

  test('that are read-only are left alone', async () => {
    const file = fileWith(LACKS_NONE);
    chmodSync(file, 0o444);
    const { call, open } = start();
    await open(file);
    await expect(call('save', { file, text: '', as: false })).rejects.toThrow('permission denied');
    expect(readFileSync(file, 'utf8')).toBe(LACKS_NONE);
  });

  test('that were not opened cannot be read, written or analysed', async () => {
    const folder = enginePath(scratchFolder({ ...PACKAGE, 'private.rs': LACKS_NONE, 'app/.env': 'key' }));
    const file = `${folder}/private.rs`;
    const { call, open, headlines } = start();
    const opened = await open(`${folder}/app`);
    for (const other of [file, `${folder}/app/../private.rs`, `${folder}/app/.env`]) {
      await expect(call('readFile', other)).rejects.toThrow('has not been opened');
    }
    await expect(call('openRecent', file)).rejects.toThrow('not among the recent files');
    expect(await call('save', { file, text: '', as: false })).toBeNull();
    expect(readFileSync(file, 'utf8')).toBe(LACKS_NONE);
    const reaching = `#[path = "${file}"] mod other;`;
    for (const source of [
      { ...snippet('', file), texts: {} },
      snippet(reaching),
      { ...opened, texts: { [opened.file]: reaching } },
    ]) {
      expect((await call('surveyCrate', source))!.sites).toEqual([]);
    }
    expect(await headlines(await open(file))).toHaveLength(1);
  });
});

describe('a package', () => {
  test('is surveyed with progress, and follows its files and its manifest', async () => {
    const folder = path.join(scratchFolder(PACKAGE), 'app');
    const { call, open, events } = start();
    const source = await open(folder);
    const survey = async () => (await call('surveyCrate', source))!.findings.map(({ headline }) => headline);
    expect(await survey()).toEqual([PACKAGE_ERROR]);
    expect(events.at(-1)).toEqual(['progress', { done: 2, total: 2 }]);
    writeFileSync(path.join(folder, 'Cargo.toml'), PACKAGE['app/Cargo.toml'].replace('["dim"]', '[]'));
    await expect.poll(survey, { timeout: 20_000 }).toEqual([]);
    writeFileSync(path.join(folder, 'src/paint.rs'), LACKS_NONE);
    await expect.poll(survey, { timeout: 20_000 }).toEqual([expect.stringContaining('`None`')]);
  });

  test('follows a folder that is new, and one that is made anew', async () => {
    const folder = enginePath(path.join(scratchFolder(PACKAGE), 'app'));
    const { open, events } = start();
    await open(folder);
    const follows = async (name: string, text: string) => {
      const file = `${folder}/${name}`;
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, text);
      await expect.poll(() => events, { timeout: 20_000 }).toContainEqual(changed(file, text));
    };
    await follows('src/new/deep/mod.rs', '// 1');
    await follows('src/new/deep/mod.rs', '// 2');
    rmSync(`${folder}/src`, { recursive: true });
    await follows('src/paint.rs', '// 3');
    await follows('src/paint.rs', '// 4');
  });

  test("follows a path dependency's source and manifest with no key pressed", async () => {
    const folder = scratchFolder({
      ...PACKAGE,
      'app/Cargo.toml': PACKAGE['app/Cargo.toml'].replace('["dim"]', '[]'),
      'sides/src/lib.rs': 'mod a { pub mod b; }\npub use a::b::Side;',
      'sides/src/a/b.rs': 'pub enum Side { Left }',
    });
    const { open, headlines, events } = start();
    const source = await open(path.join(folder, 'app/src/paint.rs'));
    const after = async (file: string, text: string) => {
      events.length = 0;
      writeFileSync(path.join(folder, file), text);
      await expect.poll(() => events, { timeout: 20_000 }).toContainEqual(['crateChanged', null]);
      return (await headlines(source)).join();
    };
    expect(await headlines(source)).toEqual([]);
    expect(await after('sides/src/a/b.rs', 'pub enum Side { Left, Up, #[cfg(feature = "far")] Far }')).toContain(
      'Side::Up',
    );
    expect(
      await after('sides/Cargo.toml', `${PACKAGE['sides/Cargo.toml']}[features]\ndefault = ["far"]\nfar = []`),
    ).toContain('Side::Far');
  });

  test('is saved as a study that needs none of its files, and names none of its folders', async () => {
    const folder = scratchFolder(PACKAGE);
    const { call, open } = start();
    const source = await open(path.join(folder, 'app/src/paint.rs'));
    const file = path.join(scratchFolder(), 'talk.matchscope');
    await call('saveStudy', { study: studyOf(source, `${source.file}#1`), path: file });
    rmSync(folder, { recursive: true });
    expect(readFileSync(file, 'utf8')).not.toContain(path.basename(folder));
    const opened = await start().call('openBytes', { name: 'talk.matchscope', bytes: readFileSync(file, 'base64') });
    const { study } = opened as Extract<Opened, { kind: 'study' }>;
    const detail = await call('siteDetail', { source: study.source, site: study.site! });
    expect(detail!.findings.map(({ headline }) => headline)).toEqual([PACKAGE_ERROR]);
  });
});

describe('a launch', () => {
  test('finds the settings, the recent files and the draft of the last, whose file can still be saved', async () => {
    const [home, file] = [scratchFolder(), fileWith(LACKS_NONE)];
    const first = start(home);
    const draft = studyOf({ ...(await first.open(file)), texts: { [file]: EXHAUSTIVE } });
    await Promise.all([
      first.call('saveSettings', { theme: 'dark' }),
      first.call('saveSettings', { panes: { editor: 400 } }),
    ]);
    await first.call('saveDraft', draft);
    const { call } = start(home);
    const startup = await call('startup', null);
    expect(startup).toMatchObject({ settings: { theme: 'dark', panes: { editor: 400 } }, recent: [file], notices: [] });
    expect(startup).toMatchObject({ draft: JSON.parse(JSON.stringify(draft)), reopened: { file, text: LACKS_NONE } });
    expect(await call('save', { file, text: EXHAUSTIVE, as: false })).toBe(file);
  });

  test("tells where the draft's file has changed on disk meanwhile", async () => {
    const [home, file] = [scratchFolder(), fileWith(LACKS_NONE)];
    const first = start(home);
    await first.call('saveDraft', studyOf({ ...(await first.open(file)), texts: { [file]: EXHAUSTIVE } }));
    await first.close();
    writeFileSync(file, '// theirs\n');
    const { notices } = await start(home).call('startup', null);
    expect(notices).toEqual([expect.stringContaining('a.rs has changed on disk')]);
  });

  test('tells of a damaged file and of a target that cannot be opened', async () => {
    const home = scratchFolder({ 'settings.json': '{"form' });
    const { notices } = await start(home, path.join(home, 'absent.rs')).call('startup', null);
    expect(notices).toEqual([
      expect.stringContaining('absent.rs does not exist'),
      expect.stringContaining('set aside'),
    ]);
  });
});

test('closing calls off an export that is under way', async () => {
  const { call, close, shell } = start();
  const [source, folder] = [snippet(LACKS_NONE), scratchFolder()];
  const site = (await call('analyze', source))!.sites.find(({ kind }) => kind === 'match')!.id;
  const style = { theme: 'light', shape: '16:9', transparent: false, code: true, caption: true, legend: true } as const;
  const choices = { format: 'png', style, steps: [0, 1], scale: 1, seconds: 2 } as const;
  // The first event is the export's first report of progress.
  shell.emit = () => void close();
  const view = { source, site, diagram: 'witness', options: {} } as const;
  expect(await call('exportFiles', { ...view, ...choices, path: path.join(folder, 'a.png') })).toBeNull();
  expect(readdirSync(folder)).toEqual([]);
});

test('a call that is unknown, or whose request has the wrong shape, is refused', async () => {
  const { call } = start();
  await expect(call('constructor' as never, null as never)).rejects.toThrow('no such call');
  await expect(call('analyze', { ...snippet(''), edition: 1 as never })).rejects.toThrow('not valid: edition');
  await expect(call('readFile', 7 as never)).rejects.toThrow('not valid');
});
