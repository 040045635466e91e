import type { Analysis } from '../../../engine/analysis';
import { versionOf } from '../files/on-disk';
import { latestAnalysis } from './latest-analysis';
import { readerOf, readIfText, type Workspace } from './workspace';

const onDisk = new Map<string, { readonly stamp: string; readonly text: string | undefined }>();

export function analysisOf(workspace: Workspace): Analysis {
  return latestAnalysis(workspace, readerOf(workspace, readUnlessUnchanged));
}

function readUnlessUnchanged(path: string): string | undefined {
  const stamp = versionOf(path);
  let known = onDisk.get(path);
  if (known?.stamp !== stamp) onDisk.set(path, (known = { stamp, text: readIfText(path) }));
  return known.text;
}
