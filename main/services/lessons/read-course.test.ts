import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { TOPICS } from '../../../engine/base/finding';
import { Dice } from '../../../engine/tutor/dice';
import { PRACTICE_TOPICS } from '../../../engine/tutor/practice/problem';
import { exercisesIn, isEdited, wordsOf } from '../../../renderer/contract/course';
import { topicsOf } from '../../../renderer/screens/tutor/topics';
import { scratchFolder } from '../../../tests/support/cli';
import { SAMPLE_LESSON } from '../../../tests/support/lessons';
import { BUILT_IN_LESSONS, readCourse } from './read-course';
import { verifyLesson } from './verify';

const TEXT = SAMPLE_LESSON['lesson.md'];
const GLOSSARY = '## witness\n\nAlso: witnesses\n\nA missing value.\n';

/** A folder with the sample as changed, and a sound lesson beside it. */
function folderWith(changes: Record<string, string | Uint8Array> = {}): string {
  const within = (folder: string, files: object) => Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]);
  return scratchFolder({
    ...Object.fromEntries(within('changed', { ...SAMPLE_LESSON, ...changes })),
    ...Object.fromEntries(within('another', { ...SAMPLE_LESSON, 'lesson.md': TEXT.replace('id: sample', 'id: sound') })),
    'glossary.md': GLOSSARY,
    'secret.rs': 'secret',
  });
}

const lineOf = (text: string, part: string) => text.slice(0, text.indexOf(part)).split('\n').length;

test('the course has no fault, and a lesson for every finding and every topic of Practice', () => {
  const { lessons: read, faults } = readCourse([BUILT_IN_LESSONS]);
  const lessons = read.map(({ lesson }) => lesson);
  expect([...faults, ...read.flatMap(verifyLesson)]).toEqual([]);
  expect(lessons.length).toBeGreaterThanOrEqual(40);
  const exercises = lessons.flatMap(exercisesIn).map(({ exercise }) => exercise);
  expect(exercises.filter((each) => isEdited(each) || each?.kind === 'pattern').length).toBeGreaterThanOrEqual(exercises.length / 3);
  expect(exercises.filter((each) => each?.kind === 'predict').length).toBeLessThanOrEqual(exercises.length / 3);
  expect(lessons.filter((lesson) => exercisesIn(lesson).length < 2 || lesson.steps[0]?.exercise?.kind !== 'predict')).toEqual([]);
  const taught = ['syntax', 'limit', ...lessons.flatMap(({ topics }) => topics)];
  expect(TOPICS.filter((topic) => !taught.includes(topic))).toEqual([]);
  expect(PRACTICE_TOPICS.filter((topic) => !lessons.flatMap(topicsOf).includes(topic))).toEqual([]);
});

test("a term's words may be code with brackets", () => {
  const { lessons } = readCourse([folderWith({ 'lesson.md': TEXT.replace('[[witness]]', '[[witness|`#[a]`]]') })]);
  const [paragraph] = lessons.find(({ lesson }) => lesson.id === 'sample')!.lesson.steps[1]!.text;
  expect(paragraph).toMatchObject({
    children: expect.arrayContaining([{ tag: 'term', target: 'witness', children: [{ tag: 'code', children: ['#[a]'] }] }]),
  });
});

test('steps inherit their code, directives are obeyed and hidden, and HTML stays text', () => {
  const { lessons, faults } = readCourse([folderWith()]);
  const { steps, rust } = lessons[0]!.lesson;
  expect([...faults, ...verifyLesson(lessons[0]!)]).toEqual([]);
  expect(rust).toBe('1.80');
  expect(steps[2]?.source).toEqual(steps[0]?.source);
  expect(steps[6]?.source).toMatchObject({ edition: 2024, texts: { 'name.rs': expect.stringMatching(/^pub fn/) } });
  expect(wordsOf(steps[1]!.text)).toContain('<script>alert(1)</script>');
});

test.each([
  ['a byte-order mark', (text: string) => `\ufeff${text}`],
  ['CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
  ['no-break spaces in headings', (text: string) => text.replaceAll('# ', '#\u00a0')],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text: string) => Buffer.from(text, 'latin1')],
])('files saved with %s give the same lesson', (_, save) => {
  const saved = Object.fromEntries(Object.entries(SAMPLE_LESSON).map(([name, text]) => [name, save(text)]));
  const lessonsIn = (folder: string) => readCourse([folder]).lessons.map(({ lesson }) => lesson);
  expect(lessonsIn(folderWith(saved))).toEqual(lessonsIn(folderWith()));
});

test.each([
  ['format: 1', 'format: 2', 'only format 1'],
  ['id: sample', 'id: sound', 'is taken by'],
  ['minutes: 5', 'minutes: soon', 'whole number'],
  ['chapter: places', 'chapter: extras', 'must be one of'],
  ['diagram: places', 'diagramm: places', 'no key `diagramm`'],
  ['code: pair.rs', 'code: gone.rs', 'no such file'],
  ['code: pair.rs', 'code: ../secret.rs', 'outside'],
  ['code: pair.rs', 'code: ..\\secret.rs', 'outside'],
  ['binding: name', 'binding: *name', 'needs quotes', 'exercise: binding-type'],
  ['https://example.com/', 'javascript:alert(1)', 'must start with'],
  ['[link](', '![picture](', 'a picture must be'],
  ['## Pick', '## Name ', 'heading of its own'],
])('with %j changed to %j, the fault is reported at its line and the other lesson loads', (from, to, why, blockOf?: string) => {
  const text = TEXT.replace(from, to);
  const folder = folderWith({ 'lesson.md': text });
  const { lessons, faults } = readCourse([folder]);
  const line = blockOf ? lineOf(text, blockOf) - 1 : lineOf(TEXT, from);
  expect(faults).toEqual([{ file: path.join(folder, 'changed/lesson.md'), line, message: expect.stringContaining(why) }]);
  expect(lessons.map(({ lesson }) => lesson.id)).toEqual(['sound']);
});

test.skipIf(process.platform === 'win32')('neither a link nor an extern leads out of the folder', () => {
  const linked = folderWith({ 'lesson.md': TEXT.replace('pair.rs', 'link.rs') });
  symlinkSync(path.join(linked, 'secret.rs'), path.join(linked, 'changed/link.rs'));
  for (const folder of [linked, folderWith({ 'pair.rs': '//@ extern: dep=../secret.rs\n' })]) {
    expect(readCourse([folder]).faults).toMatchObject([{ message: expect.stringContaining('outside') }]);
  }
});

test.each([
  ['verdict: ok', 'verdict: E0004', 'the verdict is ["ok"]'],
  ['[E0004, unreachable_patterns]', 'E0004', 'unreachable pattern, at `(Some(true), false) => 3,` in pair.rs'],
  ['unreachable: [3]', 'unreachable: [2]', 'are [3]'],
  ['"&String"', 'String', 'name: &String'],
  ['diagram: places', 'at: nowhere', 'no step `nowhere`'],
  ['"(Some(false), true)"', '"(None, true)"', 'does not pass'],
  ['solution: solved.rs', 'solution: flag.rs', 'does not pass'],
  ['code: flag.rs\nverdict: E0004', 'code: solved.rs\nverdict: ok', 'exhaustive already'],
])('verifying finds %j changed to %j', (from, to, why) => {
  const [read] = readCourse([path.join(folderWith({ 'lesson.md': TEXT.replace(from, to) }), 'changed')]).lessons;
  expect(verifyLesson(read!)).toMatchObject([{ message: expect.stringContaining(why) }]);
});

const SPLINTERS = ['---', '```', '```step\n', '## ', '### Hint', '[[', ']]', '|', '&a ', '*a', '!!', '"', ': ', '\t', '\0', '{', '[', '> ', '<<: ', '? ', '__proto__: ', '//@ ', '../', '🦀'];

test('a mangled lesson or glossary loads or has a fault at one of its lines, and never throws', () => {
  const folder = path.join(folderWith(), 'changed');
  const files = ['lesson.md', 'lesson.md', 'lesson.md', 'name.rs', '../glossary.md'].map((name) => path.join(folder, name));
  const rounds = Number(process.env.MATCHSCOPE_FUZZ_ROUNDS ?? 400);
  let loaded = 0;
  for (let seed = 0; seed < rounds; seed++) {
    const dice = new Dice(seed);
    const file = dice.pick(files);
    const sound = readFileSync(file, 'utf8');
    let text = sound;
    for (const at of dice.several(1, 3, () => dice.between(0, sound.length))) {
      const from = dice.between(0, text.length);
      const put = dice.pick(['', dice.pick(SPLINTERS), dice.pick(SPLINTERS).repeat(500), text.slice(from, from + 60)]);
      text = text.slice(0, at) + put + text.slice(at + dice.pick([0, 0, 1, 12, 5000]));
    }
    writeFileSync(file, text);
    const { lessons, faults } = readCourse([folder]);
    expect(lessons.length + faults.length, `seed ${seed}`).toBeGreaterThan(0);
    for (const { file: where, line } of [...faults, ...(seed % 8 === 0 ? lessons.flatMap(verifyLesson) : [])]) {
      expect(readFileSync(where, 'utf8').split('\n')[line - 1], `seed ${seed}`).toBeDefined();
    }
    loaded += lessons.length;
    writeFileSync(file, sound);
  }
  expect([loaded > rounds / 10, loaded < rounds]).toEqual([true, true]);
});

test("an author's own chapter follows the others, and a picture is carried in the text", () => {
  const folder = folderWith({ 'lesson.md': TEXT.replace('chapter: places', 'chapter: week-1').replace('[link](https://example.com/)', '![A dot](dot.svg)'), 'dot.svg': '<svg />' });
  writeFileSync(path.join(folder, 'chapters.yaml'), 'format: 1\nchapters:\n  - { id: week-1, title: Week 1, summary: Ours. }\n');
  const { lessons, chapters, faults } = readCourse([folder]);
  expect(faults).toEqual([]);
  expect(chapters.at(-1)?.title).toBe('Week 1');
  expect(JSON.stringify(lessons.at(-1)?.lesson.steps[1]?.text)).toContain('"text":"A dot","address":"data:image/svg+xml;base64,');
  const outside = folderWith({ 'lesson.md': TEXT.replace('[link](https://example.com/)', '![A dot](../dot.svg)') });
  expect(readCourse([outside]).faults[0]?.message).toContain('outside');
});
