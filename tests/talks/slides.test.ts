import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { changedLines } from '../../main/services/engine/changed-lines';
import { resolveScene, resolveTalk } from '../../main/services/engine/resolve-scene';
import { BUILT_IN_LESSONS, readCourse } from '../../main/services/lessons/read-course';
import { parseTalk } from '../../main/services/store/talk-file';
import { talkOfLesson } from '../../renderer/contract/lesson-talk';
import { sourceOf } from '../../renderer/contract/studies';
import type { Talk, TalkScene } from '../../renderer/contract/talk';
import { POINTS_PER_UNIT } from '../../renderer/diagrams/slides/slides';
import { slidesOfTalk, talkStyle } from '../../renderer/diagrams/slides/talk-slides';
import { sceneFaults } from '../diagrams/geometry';
import { letterSizes, LIFE_SIZE } from '../diagrams/rooms';

const EXAMPLE = parseTalk(readFileSync('lessons/empty-match.talk', 'utf8'), 'example');
const talkOf = (...scenes: TalkScene[]): Talk => ({ title: 'T', scenes });

function slidesOf(talk: Talk, shape: '16:9' | '4:3' = '16:9') {
  return slidesOfTalk(resolveTalk(talk).scenes, talkStyle(shape, 'light')).map((slide) => slide.draw());
}

function faultsOf(talk: Talk) {
  return [...slidesOf(talk), ...slidesOf(talk, '4:3')].flatMap(({ scene, title }) => {
    const points = letterSizes(scene)
      .map((size) => size * POINTS_PER_UNIT)
      .sort((a, b) => a - b);
    const isSmall = points[0]! < 10 || points[points.length >> 1]! < 12;
    return [...(isSmall ? ['small text'] : []), ...sceneFaults(scene)].map((fault) => `${title}: ${fault}`);
  });
}

test('every slide of the example can be read across a room', () => {
  expect(faultsOf(EXAMPLE)).toEqual([]);
});

test('the example says what its pictures show', () => {
  const alt = (title: string) => slidesOf(talkOf(EXAMPLE.scenes.find((scene) => scene.title === title)!))[0]!.alt;
  expect(alt('The undefined match')).toMatch(/undefined behaviour/i);
  expect(alt('The harmless match')).toMatch(/arm 1/i);
  expect(alt('Add a pointer, and the arm is wanted again')).toMatch(
    /^By value: Accepted.*pointer: .*Err\(_\) not covered/,
  );
  expect(alt('A never pattern writes the read down')).toMatch(/Err\(!\) not covered.*ruled out: Accepted/);
});

test('long text, a long grid and life-size comparisons keep their size, and lose nothing', () => {
  const examples = Object.values(LIFE_SIZE).map((text) => ({ source: sourceOf('a.rs', text) }));
  const caption = `${'word '.repeat(500)}\n${'- item\n'.repeat(30)}\`\`\`\n${'let x = 1; '.repeat(40)}\n\`\`\`\nend`;
  const text = talkOf({ kind: 'text', title: 'Long', caption });
  const grid = talkOf({ kind: 'grid', examples });
  const pair = talkOf({ kind: 'comparison', before: examples[0]!, after: examples[1]! });
  expect([text, grid, pair].flatMap(faultsOf)).toEqual([]);
  const drawn = JSON.stringify(slidesOf(text).map(({ scene }) => scene));
  expect([/\bword\b/g, /"item"/g, /"end"/g].map((word) => drawn.match(word)?.length)).toEqual([500, 30, 1]);
  expect(
    slidesOf(grid).flatMap(({ scene }) => scene.figures.filter(({ id }) => id.startsWith('example'))),
  ).toHaveLength(examples.length);
});

test('a lesson becomes a talk in which an exercise comes before its answer', () => {
  const { lesson } = readCourse([BUILT_IN_LESSONS]).lessons[0]!;
  const talk = talkOfLesson(lesson);
  expect(faultsOf(talk)).toEqual([]);
  const { title, source } = lesson.steps.find(({ exercise }) => exercise)!;
  const [question, answer] = talk.scenes.filter((scene) => scene.title === title);
  expect([question?.caption, answer?.kind]).toEqual([
    expect.stringContaining(source.texts[source.file]!.trim()),
    'study',
  ]);
});

test('a scene with no pattern says so, and stops an export by its number', () => {
  const scene: TalkScene = { kind: 'study', source: sourceOf('a.rs', 'struct A;'), diagram: 'places', options: {} };
  expect(resolveScene(scene)).toEqual({ kind: 'broken', reason: 'its code has no pattern' });
  expect(() => resolveTalk(talkOf({ kind: 'title' }, scene))).toThrow('Scene 2');
});

test('only the lines that differ are marked', () => {
  const text = 'a\n  new\nb\n    c\nother\nd';
  expect(changedLines('f', text, 'a\nb\nc\nold\nd').map(({ lo, hi }) => text.slice(lo, hi))).toEqual(['new', 'other']);
});
