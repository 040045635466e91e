import { Analysis } from '../../../engine/analysis';
import type { ReadFile } from '../../../engine/base';
import { ParseCache } from '../../../engine/rust';
import { projectOf } from './project';
import type { Workspace } from './workspace';

const parsed = new ParseCache();
let latest: { readonly key: string; readonly analysis: Analysis } | undefined;

/** The questions about one text share an analysis, and each analysis reuses the last one's trees. */
export function latestAnalysis(workspace: Workspace, read: ReadFile): Analysis {
  const key = JSON.stringify([workspace.source, workspace.disk?.revision]);
  if (latest?.key !== key) latest = { key, analysis: new Analysis(projectOf(workspace), read, parsed) };
  return latest.analysis;
}

/** For a source that holds its every file. */
export function analysisOfTexts({ source }: Pick<Workspace, 'source'>): Analysis {
  return latestAnalysis({ source }, (path) => (Object.hasOwn(source.texts, path) ? source.texts[path] : undefined));
}
