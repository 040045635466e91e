import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { importFault } from './layers';

test.each([
  ['engine/checks/fixes/candidates', 'engine/rust/patterns/site'],
  ['engine/rust/syntax/parser', 'engine/rust/syntax/grammar/items'],
  ['engine/explain/views', 'engine/explain/witness/view'],
  ['main/cli/check', 'engine/checks/index'],
  ['main/services/export/render', 'renderer/diagrams/slides/slides'],
])('%s may import %s', (importer, imported) => {
  expect(importFault(importer, imported)).toBeUndefined();
});

test.each([
  ['engine/base/span', 'engine/rust/syntax/tokens', /base may not import rust/],
  ['engine/rust/types/ty', 'engine/rust/infer/inference', /types may not import infer/],
  ['engine/explain/witness/view', 'engine/explain/views', /witness may not import views/],
  ['renderer/screens/tutor/Learn', 'renderer/screens/workbench/Gallery', /tutor may not import workbench/],
  ['engine/index', 'main/cli/check', /engine may not import main/],
  ['main/cli/check', 'engine/checks/diagnostics/human', /only by the index/],
  ['main/cli/check', 'renderer/state/connect', /only by contract/],
  ['engine/extras/one', 'engine/base/span', /engine\/extras\/ has no place/],
])('%s may not import %s', (importer, imported, fault) => {
  expect(importFault(importer, imported)).toMatch(fault);
});

test('the lint rule counts an import of a type', async () => {
  const source = "import type { Ty } from '../rust/types/ty';\nexport type Same = Ty;\n";
  const [result] = await new ESLint().lintText(source, { filePath: 'engine/base/same.ts' });
  expect(result!.messages.map(({ ruleId }) => ruleId)).toEqual(['project/layers']);
});
