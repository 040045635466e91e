import * as v from 'valibot';
import type { HostCalls } from '../../../renderer/contract/host';
import type { Source } from '../../../renderer/contract/source';
import { DIAGRAM, GUARDS, SOURCE, VIEW_OPTIONS } from '../base/schemas';
import { Turns } from '../base/turns';
import type { QuestionQueue } from '../engine/question-queue';
import type { SourceQuestion } from '../engine/source-questions';
import type { Workspace } from '../projects/workspace';
import { handler, type Handlers } from './handler';

export type SourceCalls = Pick<
  HostCalls,
  'analyze' | 'glance' | 'siteDetail' | 'explain' | 'tryValue' | 'bindingAt' | 'followOutput'
>;

const AT_SITE = { source: SOURCE, site: v.string() };
const AT_OFFSET = { source: SOURCE, offset: v.number() };
const DRAWN = { diagram: DIAGRAM, options: VIEW_OPTIONS };

/** The calls that follow the editor. */
export function sourceHandlers(
  engine: QuestionQueue<SourceQuestion>,
  workspaceOf: (source: Source) => Workspace,
): Handlers<SourceCalls> {
  const analyses = new Turns();
  const edits = new Turns();
  let edited: Source | undefined;

  /** A question about a text lapses when that same file is edited. */
  const untilEdited = ({ file }: Source): AbortSignal | undefined =>
    file === edited?.file ? edits.current : undefined;

  function nextAnalysis(source: Source): AbortSignal {
    if (source.file === edited?.file && source.texts[source.file] !== edited.texts[source.file]) edits.next();
    edited = source;
    return analyses.next();
  }

  return {
    analyze: handler(SOURCE, (source) => engine.ask('analyze', workspaceOf(source), { signal: nextAnalysis(source) })),
    glance: handler(v.object({ ...AT_OFFSET, ...DRAWN }), ({ source, ...request }) =>
      engine.ask('glance', { ...workspaceOf(source), ...request }, { signal: nextAnalysis(source) }),
    ),
    siteDetail: handler(v.object(AT_SITE), ({ source, site }) =>
      engine.ask('siteDetail', { ...workspaceOf(source), site }, { signal: untilEdited(source) }),
    ),
    explain: handler(v.object({ ...AT_SITE, ...DRAWN }), ({ source, ...request }) =>
      engine.ask('explain', { ...workspaceOf(source), ...request }, { signal: untilEdited(source) }),
    ),
    tryValue: handler(v.object({ ...AT_SITE, value: v.string(), guards: GUARDS }), ({ source, ...request }) =>
      engine.ask('tryValue', { ...workspaceOf(source), ...request }, { signal: untilEdited(source) }),
    ),
    bindingAt: handler(v.object(AT_OFFSET), ({ source, offset }) =>
      engine.ask('bindingAt', { ...workspaceOf(source), offset }, { signal: untilEdited(source) }),
    ),
    followOutput: handler(v.object({ source: SOURCE, pasted: v.string() }), ({ source, pasted }) =>
      engine.ask('followOutput', { ...workspaceOf(source), pasted }),
    ),
  };
}
