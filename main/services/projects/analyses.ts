import { Analysis } from '../../../engine/analysis';
import { ParseCache } from '../../../engine/rust';
import { versionOf } from '../files/on-disk';
import { projectOf, readerOf, readIfText, type Workspace } from './workspace';

const parsed = new ParseCache();
const onDisk = new Map<string, { readonly stamp: string; readonly text: string | undefined }>();
let latest: { readonly key: string; readonly analysis: Analysis } | undefined;

/** The questions about one text share an analysis, and each analysis reuses the last one's trees. */
export function analysisOf(workspace: Workspace): Analysis {
  const { source, disk } = workspace;
  const key = JSON.stringify([source, disk?.revision]);
  if (latest?.key !== key) {
    latest = { key, analysis: new Analysis(projectOf(workspace), readerOf(workspace, readUnlessUnchanged), parsed) };
  }
  return latest.analysis;
}

function readUnlessUnchanged(path: string): string | undefined {
  const stamp = versionOf(path);
  let known = onDisk.get(path);
  if (known?.stamp !== stamp) onDisk.set(path, (known = { stamp, text: readIfText(path) }));
  return known.text;
}
