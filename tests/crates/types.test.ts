import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { analyzeSource } from '../../engine/analysis/analyze-source';
import { testNeeding } from '../support/tools';
import { compareTypes } from './rustc-types';

testNeeding('rustc')('every site of ordinary Rust has the type that rustc gives it', () => {
  const file = fileURLToPath(new URL('ordinary.rs', import.meta.url));
  const analysis = analyzeSource(readFileSync(file, 'utf8'), { file, edition: 2021 });
  const { compared, wrong, unknown } = compareTypes(analysis, ['--edition=2021', file]);
  expect({ wrong, unknown }).toEqual({ wrong: [], unknown: [] });
  expect(compared).toBeGreaterThan(110);
  expect(analysis.findings()).toEqual([]);
});
