/** What the worker and the page do after a keystroke. Bundled before it is timed, as the app is. */
import { readFileSync } from 'node:fs';
import { Analysis } from '../../engine/analysis/analysis';
import type { Edition } from '../../engine/base/edition';
import { explain } from '../../engine/explain/views';
import { ParseCache } from '../../engine/rust';
import { drawView } from '../../renderer/diagrams/draw';
import { median } from './timing';

function readOrNothing(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
}

/** The median time from an edit in the first `match` of a crate's fullest file to that match's new diagram. */
export function timeEdits(root: string, edition: Edition, cfg: readonly string[]): number {
  const opened = new Analysis({ crates: [{ name: 'edited', root, edition, cfg }] }, readOrNothing);
  const matchesIn = (file: string) =>
    opened.sites(file).filter(({ site }) => site.kind === 'match' && !site.span.expansion);
  const [file] = opened.files().toSorted((a, b) => matchesIn(b).length - matchesIn(a).length);
  const { id, site } = matchesIn(file!)[0]!;
  const text = opened.text(file!);
  const times = Array.from({ length: 31 }, (_, keystrokes) => {
    const edited = text.slice(0, site.span.hi - 1) + ' '.repeat(keystrokes + 1) + text.slice(site.span.hi - 1);
    const start = performance.now();
    const analysis = opened.withTexts(new Map([[file!, edited]]));
    analysis.report(file!);
    drawView(explain(analysis, id, 'specialization')!, 0);
    return performance.now() - start;
  });
  return median(times);
}

/** The median time from a key, pressed before `mark` in the middle of a text, to the new diagram of its first match. */
export function timeKeys(text: string, mark: string, keys: number): number {
  const project = { crates: [{ name: 'edited', root: 'lib.rs', edition: 2021 as const }] };
  const cache = new ParseCache();
  const at = text.indexOf(mark, text.length / 2);
  const times = Array.from({ length: keys }, (_, pressed) => {
    const edited = text.slice(0, at) + ' '.repeat(pressed) + text.slice(at);
    const start = performance.now();
    const analysis = new Analysis(project, (file) => (file === 'lib.rs' ? edited : undefined), cache);
    // The report is copied from the engine's thread to the page.
    const { sites } = structuredClone(analysis.report('lib.rs'));
    drawView(explain(analysis, sites.find(({ kind }) => kind === 'match')!.id, 'specialization')!, 0);
    return performance.now() - start;
  });
  return median(times);
}
