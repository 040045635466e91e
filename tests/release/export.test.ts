/** What a script of figures written against the release could rely on: flags, file names and formats. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { matchscope, scratchFolder } from '../support/cli';
import { FIXTURES, withSlashes } from './host';

/** Exports the site on a line of the snippet. `flags` is split at its spaces. */
function attempt(line: number, flags: string) {
  const cwd = scratchFolder();
  const { status, stdout, stderr } = matchscope(
    ['export', `${FIXTURES}/rust/snippet.rs:${line}`, ...flags.split(' ')],
    { cwd },
  );
  return { cwd, status, stderr, paths: withSlashes(stdout).split('\n').filter(Boolean) };
}

function exported(line: number, flags: string) {
  const { cwd, status, stderr, paths } = attempt(line, flags);
  expect(status, stderr).toBe(0);
  const files = paths.map((file) => readFileSync(path.join(cwd, file)));
  return { paths, bytes: files[0]!, text: files[0]!.toString('latin1') };
}

const pngSize = (bytes: Buffer) => [bytes.readUInt32BE(16), bytes.readUInt32BE(20)] as const;

test('an SVG is the same for the same input, and is of the last step unless told otherwise', () => {
  const { paths, text } = exported(9, '--diagram witness --out new/folder/a.svg');
  expect(paths).toEqual(['new/folder/a.svg']);
  expect(text).toContain('<svg');
  expect(exported(9, '--diagram witness --step witness --theme light --shape cropped --out b.svg').text === text).toBe(
    true,
  );
  expect(exported(9, '--diagram witness --witness 2 --all-witnesses --out b.svg').text === text).toBe(false);
});

test('a numbered file has the number of its step', () => {
  expect(exported(9, '--subtree (Some(_),_) --from 2 --to 3 --out a.svg').paths).toEqual(['a-02.svg', 'a-03.svg']);
  expect(exported(9, '--finding 2 --steps --out a.svg').paths.slice(0, 2)).toEqual(['a-01.svg', 'a-02.svg']);
});

test('a PNG has the size of its shape times the scale', () => {
  const { bytes, text } = exported(
    29,
    '--diagram places --mode ways --shape 16:9 --scale 0.5 --theme dark --out a.png',
  );
  expect([text.slice(1, 4), ...pngSize(bytes)]).toEqual(['PNG', 640, 360]);
  const bare = '--transparent --no-code --no-caption --no-legend';
  const [width, height] = pngSize(
    exported(29, `--diagram places --invalid *ptr --shape 4:3 --scale 0.25 ${bare} --out a.png`).bytes,
  );
  expect(width / height).toBeCloseTo(4 / 3);
});

test.each([
  [21, '--diagram bindings --arm 2 --step 2 --theme print --out a.pdf', /^%PDF-/],
  [21, '--diagram lowering --to 2 --scale 0.25 --out a.pptx', /^PK.*ppt\/slides\/slide2\.xml/s],
  [9, '--value (None,3) --to 2 --scale 0.25 --seconds 1 --out a.gif', /^GIF89a/],
  [29, '--diagram rules --rules pre-1.82 --edition 2024 --cfg test --seconds 4 --out a.html', /^<!doctype html/i],
  [9, '--diagram coverage --why --out a.svg', /<svg/],
])('line %i with %s writes one file of that format', (line, flags, start) => {
  const { paths, text } = exported(line, flags);
  expect(paths).toEqual([flags.split(' ').at(-1)]);
  expect(start.test(text)).toBe(true);
});

test.each(['--why', '--out a.txt', '--step 999 --out a.svg', '--scale 17 --out a.png', '--mode no-such --out a.svg'])(
  '%s gives status 2 and writes nothing',
  (flags) => {
    const { cwd, status, stderr } = attempt(9, flags);
    expect([status, readdirSync(cwd)]).toEqual([2, []]);
    expect(stderr).toContain('error');
  },
);
