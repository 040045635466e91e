/** What the worker and the page do after a keystroke. Bundled before it is timed, as the app is. */
import { readFileSync } from 'node:fs';
import { Analysis } from '../../engine/analysis/analysis';
import { quickDetail } from '../../engine/analysis/site-detail';
import type { Edition } from '../../engine/base/edition';
import { explain, explainSite, type View } from '../../engine/explain/views';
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

export interface KeyTimes {
  /** To the new diagram, as the page asks for it in a long file. */
  glance: number;
  /** To the whole file's report and the new diagram, as it asks in a short file, and in a long one once typing pauses. */
  whole: number;
}

/** Median times while `typed` is put in at an offset, a key at a time, with the middle match of a text on show. */
export function timeKeys(text: string, at: number, typed: string): KeyTimes {
  const project = { crates: [{ name: 'edited', root: 'lib.rs', edition: 2021 as const }] };
  const shown = text.indexOf('match ', text.length / 2);
  const timed = (answer: (analysis: Analysis, offset: number) => View): number => {
    const cache = new ParseCache();
    const times = Array.from({ length: typed.length + 1 }, (_, pressed) => {
      const edited = text.slice(0, at) + typed.slice(0, pressed) + text.slice(at);
      const start = performance.now();
      const analysis = new Analysis(project, (file) => (file === 'lib.rs' ? edited : undefined), cache);
      drawView(answer(analysis, at <= shown ? shown + pressed : shown), 0);
      return performance.now() - start;
    });
    return median(times);
  };
  // Each answer is copied from the engine's thread to the page.
  return {
    whole: timed((analysis, offset) => {
      const { id } = structuredClone(analysis.report('lib.rs')).sites.find(({ span }) => span.lo === offset)!;
      return structuredClone(explain(analysis, id, 'specialization')!);
    }),
    glance: timed((analysis, offset) => {
      const site = analysis.siteStartingAt('lib.rs', offset)!;
      return structuredClone({
        detail: quickDetail(analysis, site),
        view: explainSite(analysis, site, 'specialization', {}),
      }).view;
    }),
  };
}
