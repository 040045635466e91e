/** One lesson's folder, read into steps that each say all that they show. */
import { join } from 'node:path';
import type { Exercise } from '../../../engine/tutor';
import type { Lesson, LessonStep, RichText } from '../../../renderer/contract/course';
import { Broken, type Position } from './fault';
import { readPicture, readSource, readWithin } from './lesson-files';
import { lineOf, splitAt, TextReader, tokenize, type Reference, type Section } from './markdown';
import { readExercise } from './read-exercise';
import { HEAD, readYaml, STEP, type Settings, type StepBlock } from './schema';

export const LESSON_FILE = 'lesson.md';

/** A lesson, with what only its author's tools need. */
export interface ReadLesson {
  readonly lesson: Lesson;
  readonly idAt: Position;
  readonly chapterAt: Position;
  /** One for each step. They hold its claims. */
  readonly blocks: readonly Settings<StepBlock>[];
  readonly references: readonly Reference[];
}

/** Throws `Broken`. */
export function readLesson(folder: string): ReadLesson {
  const file = join(folder, LESSON_FILE);
  const lines = readWithin(folder, LESSON_FILE, { file, line: 1 }).split('\n');
  const opens = lines.findIndex((line) => line.trim() !== '');
  const closes = lines.findIndex((line, index) => index > opens && line.trim() === '---');
  if (lines[opens]?.trim() !== '---' || closes < 0) {
    throw new Broken({ file, line: 1 }, 'a lesson starts with its head, between two lines of `---`');
  }
  const head = readYaml(HEAD, lines.slice(opens + 1, closes).join('\n'), { file, line: opens + 1 });
  const body = lines.map((line, index) => (index > closes ? line : '')).join('\n');
  const { lead, sections } = splitAt('h2', tokenize(body));
  if (lead[0] || sections.length === 0) {
    throw new Broken({ file, line: lead[0] ? lineOf(lead[0]) : closes + 1 }, 'expected a `##` heading, to start a step');
  }

  const reader = new TextReader(file, (name, from) => readPicture(folder, name, from));
  const steps: LessonStep[] = [];
  const blocks = sections.map(({ title, line, tokens }) => {
    if (!title || steps.some((step) => step.title === title)) {
      throw new Broken({ file, line }, 'each step needs a heading of its own');
    }
    const fence = tokens[0]?.type === 'fence' && tokens[0].info.trim() === 'step' ? tokens[0] : undefined;
    const block = readYaml(STEP, fence?.content ?? '', { file, line: fence ? lineOf(fence) : line });
    const previous = steps.at(-1);
    const picture = !fence && previous ? { options: previous.options, at: previous.at } : {};
    const texts = readTexts(reader, { title, line, tokens: tokens.slice(fence ? 1 : 0) }, block.value.exercise);
    steps.push({ title, ...readScene(folder, block, previous), ...picture, ...readExercise(folder, block), ...texts });
    return block;
  });
  const { format, ...about } = head.value;
  return { lesson: { ...about, steps }, idAt: head.at('id'), chapterAt: head.at('chapter'), blocks, references: reader.references };
}

function readScene(
  folder: string,
  { value, at }: Settings<StepBlock>,
  previous: LessonStep | undefined,
): Pick<LessonStep, 'source' | 'site' | 'diagram' | 'options' | 'at'> {
  const kept = value.code ? undefined : previous;
  const source = value.code ? readSource(folder, value.code, at('code')) : kept?.source;
  if (!source) throw new Broken(at('code'), 'the first step needs `code`');
  if ((value.code || value.rules) && !value.verdict) {
    throw new Broken(at(value.code ? 'code' : 'rules'), 'a step that gives `code` or `rules` must state its `verdict`');
  }
  return {
    source: { ...source, rules: value.rules ?? source.rules },
    site: value.site ?? kept?.site,
    diagram: value.diagram ?? previous?.diagram ?? 'specialization',
    options: value.options ?? {},
    at: value.at ?? 'last',
  };
}

function readTexts(
  reader: TextReader,
  { line, tokens }: Section,
  kind: Exercise['kind'] | undefined,
): Pick<LessonStep, 'text' | 'hints' | 'solution'> {
  const { file } = reader;
  const { lead, sections } = splitAt('h3', tokens);
  const titled = (wanted: RegExp): Section[] => sections.filter(({ title }) => wanted.test(title));
  const [hints, solutions] = [titled(/^hint( \d+)?$/i), titled(/^solution$/i)];
  if (!kind) {
    const [stray] = [...hints, ...solutions];
    if (stray) throw new Broken({ file, line: stray.line }, 'only a step with an `exercise` has hints or a solution');
    return { text: reader.read(tokens), hints: [], solution: [] };
  }
  const other = sections.find((section) => !hints.includes(section) && section !== solutions[0]);
  if (other) throw new Broken({ file, line: other.line }, 'expected `### Hint`, or one `### Solution`');
  if (!solutions[0]) throw new Broken({ file, line }, 'an exercise needs a `### Solution`');
  if (hints.length === 0 && kind !== 'predict') throw new Broken({ file, line }, 'this exercise needs a `### Hint`');
  const read = (section: Section): RichText => reader.read(section.tokens);
  return { text: reader.read(lead), hints: hints.map(read), solution: read(solutions[0]) };
}
