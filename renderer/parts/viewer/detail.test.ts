import { expect, test } from 'vitest';
import { viewOf } from '../../../tests/diagrams/views';
import { LIFE_SIZE } from '../../../tests/diagrams/rooms';
import { drawView } from '../../diagrams/draw';
import { atScale, gistsOf } from './detail';

const { figures } = drawView(viewOf(LIFE_SIZE['connection.rs']!, 'specialization'), Infinity);
const textsOf = (marks) => marks.flatMap((mark) => (mark.kind === 'text' ? mark.runs[0].text : []));

test('a poster gains detail as it grows, and never shows text that is too small to read', () => {
  const [far, middle, near] = [0.2, 0.5, 1].map((scale) => atScale(figures, scale));
  expect(far!.length).toBeLessThan(middle!.length);
  expect(textsOf(middle!.flatMap(({ marks }) => marks))).toEqual([]);
  expect(near).toBe(figures);
});

test('from afar its holes are still named', () => {
  expect(textsOf(gistsOf(figures, 0.2)).filter((text) => text === 'no arm')).toHaveLength(3);
  expect(gistsOf(figures, 1)).toEqual([]);
});
