/**
 * Parses every `.rs` file under the given folders, and lists those with a syntax problem in every edition.
 *
 *   npx tsx tests/syntax/sweep.ts FOLDER...
 */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Edition } from '../../engine/base/edition';
import { LineIndex } from '../../engine/base/lines';
import { parseFile } from '../../engine/rust/syntax/parse';

const OLDER_EDITIONS: Edition[] = [2021, 2018, 2015];

const files = process.argv.slice(2).flatMap((folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith('.rs'))
    .map((entry) => path.join(entry.parentPath, entry.name)),
);

let rejected = 0;
for (const file of files) {
  const text = readFileSync(file, 'utf8');
  const [problem] = parseFile(file, text, 2024).problems;
  if (!problem || OLDER_EDITIONS.some((edition) => parseFile(file, text, edition).problems.length === 0)) continue;
  const lines = new LineIndex(text);
  const { line, column } = lines.positionOf(problem.span.lo);
  console.log(`${file}:${line}:${column}: ${problem.message}\n    ${lines.lineText(line).trim()}`);
  rejected++;
}
console.log(`${files.length} files, ${rejected} with a syntax problem`);
process.exitCode = rejected > 0 ? 1 : 0;
