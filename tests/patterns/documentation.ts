/**
 * Compares our findings with rustc's on the examples about patterns in Rust's own documentation.
 *
 *   npx tsx tests/patterns/documentation.ts RUST_SOURCE_FOLDER
 *
 * The folder is a checkout of rust-lang/rust with its books, such as that of Debian's `rust-web-src`.
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { runnerImport } from 'vite';
import type { Edition } from '../../engine/base/edition';
import { disagreements, matchscopeSays, rustcSays } from '../differential/rustc';

const ERROR_CODES =
  '0004 0005 0023 0025 0026 0027 0029 0030 0033 0158 0164 0170 0408 0409 0415 0416 0510 0527 0528 0529 0530 0531 0532 0533 0579 0638 0730 0769 0783';

/** Each folder, and which of its files are about patterns. */
const CHAPTERS: Record<string, RegExp> = {
  'src/doc/reference/src': /^(patterns|statements|expressions.(match|if|loop)-expr|items.unions)\.md$/,
  'src/doc/book/src': /^ch(06|19)-.*\.md$/,
  'src/doc/book/listings': /^ch(06|19)-.*\.rs$/,
  'src/doc/rust-by-example/src/flow_control': /\.md$/,
  'src/doc/edition-guide/src': /match-ergonomics\.md$/,
  'compiler/rustc_error_codes/src/error_codes': new RegExp(`^E(${ERROR_CODES.replaceAll(' ', '|')})\\.md$`),
};

interface Example {
  readonly place: string;
  readonly source: string;
  readonly edition: Edition;
}

/** The code blocks of a page, each made into a crate as rustdoc does. */
function examplesOn(file: string, page: string): Example[] {
  return [...page.matchAll(/^```(.*)\n([^]*?)^```/gm)].flatMap(({ 1: info = '', 2: block = '', index }) => {
    const isRust = info.startsWith('rust') || (file.includes('error_codes') && /^$|compile_fail|edition/.test(info));
    if (!isRust || block.includes('{{#') || (info.includes('ignore') && !info.includes('does_not_compile'))) return [];
    const lines = block.split('\n').map((line) => line.replace(/^\s*#( |$)/, ''));
    const [attributes, body] = [true, false].map((inner) =>
      lines.filter((line) => line.startsWith('#![') === inner).join('\n'),
    );
    const source = /\bfn main\(/.test(block) ? lines.join('\n') : `${attributes}\nfn main() {\n${body}\n}`;
    const edition = Number(/edition(\d+)/.exec(info)?.[1] ?? 2024) as Edition;
    return [{ place: `${file}:${page.slice(0, index).split('\n').length}`, source, edition }];
  });
}

// The engine takes in its declarations of std through Vite.
const engine = path.join(import.meta.dirname, '../../engine/analysis/analyze-source.ts');
const { analyzeSource } = (await runnerImport<typeof import('../../engine/analysis/analyze-source')>(engine)).module;

const [root] = process.argv.slice(2);
if (!root || !existsSync(path.join(root, 'src/doc'))) {
  console.error('Name a folder of Rust’s source that has src/doc in it.');
  process.exit(2);
}

const examples = Object.entries(CHAPTERS).flatMap(([folder, wanted]) =>
  readdirSync(path.join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => wanted.test(name))
    .flatMap((name): Example[] => {
      const file = path.join(folder, name);
      const text = readFileSync(path.join(root, file), 'utf8');
      return name.endsWith('.rs') ? [{ place: file, source: text, edition: 2024 }] : examplesOn(file, text);
    }),
);

let differing = 0;
let findings = 0;
let unchecked = 0;
for (const { place, source, edition } of examples) {
  const analysis = analyzeSource(source, { edition });
  const expected = rustcSays(source, edition);
  const lines = disagreements(source, expected, matchscopeSays(analysis));
  const gaps = expected.some(({ level }) => level === 'error')
    ? []
    : analysis.report('main.rs').sites.filter(({ status }) => status !== 'checked');
  lines.push(...gaps.map(({ title, status, reason }) => `${status}: ${title} (${reason})`));
  findings += expected.length;
  unchecked += gaps.length;
  if (lines.length === 0) continue;
  console.log(`${place}\n${lines.join('\n')}\n`);
  differing++;
}
console.log(
  `${examples.length} examples with ${findings} findings of rustc's: ${differing} differ, ${unchecked} sites not checked`,
);
