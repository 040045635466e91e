import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { output, pagesOf, testReading, xpath } from '../export/files';
import { matchscope, scratchFolder } from '../support/cli';

const FILES = {
  'a.talk':
    'format: matchscope talk\nversion: 1\ndata:\n  scenes:\n    - { kind: title, title: "Hello <&>", notes: Smile }\n',
  'b.rs': 'fn f(b: bool) {\n    match b { true => {} }\n}\n',
  'damaged.talk': 'format: matchscope talk\nversion: 1\ndata:\n  scenes:\n    - kind: film\n',
};

testReading(
  'a talk and a file of Rust make one document, and one deck that names only parts which it has',
  async () => {
    const cwd = scratchFolder(FILES);
    for (const out of ['all.pdf', 'all.pptx']) {
      expect(matchscope(['export', 'a.talk', 'b.rs:2', '--step', '1', '--out', out], { cwd })).toMatchObject({
        status: 0,
        stderr: '',
      });
    }
    expect(pagesOf(path.join(cwd, 'all.pdf'))).toEqual([
      expect.stringContaining('Hello <&>'),
      expect.stringContaining('match b'),
    ]);
    expect(readFileSync(path.join(cwd, 'all.pdf'), 'latin1')).toContain('/Title (Hello <&>)');

    const deck = path.join(cwd, 'all.pptx');
    const parts = output('unzip', ['-Z1', deck]).toString().split('\n');
    const named = output('unzip', ['-p', deck, '*Content_Types*'])
      .toString()
      .match(/(?<=PartName="\/)[^"]+/g)!;
    expect(named.filter((name) => !parts.includes(name))).toEqual([]);
    expect(xpath(output('unzip', ['-p', deck, 'ppt/slides/slide1.xml']), 'string(/)')).toBe('Hello <&>');
    expect(xpath(output('unzip', ['-p', deck, 'ppt/notesSlides/notesSlide1.xml']), 'string(/)')).toBe('Smile');
  },
);

test.each([
  ['a.talk damaged.talk', 'damaged.talk is not a talk that can be read: scenes.0.kind'],
  ['a.talk --diagram places', '`--diagram` does not apply to a talk'],
  ['b.rs b.rs --shape cropped', 'must be 16:9 or 4:3'],
  ['lesson:none', 'there is no lesson `none`'],
])('`export %s` is refused, and writes nothing', (words, message) => {
  const cwd = scratchFolder(FILES);
  const result = matchscope(['export', ...words.split(' '), '--out', 'all.pdf'], { cwd });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(existsSync(path.join(cwd, 'all.pdf'))).toBe(false);
});
