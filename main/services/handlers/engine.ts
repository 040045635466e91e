import * as v from 'valibot';
import type { HostCalls } from '../../../renderer/contract/host';
import type { Source } from '../../../renderer/contract/source';
import { DIAGRAM, GUARDS, SOURCE, VIEW_OPTIONS } from '../base/schemas';
import { Turns } from '../base/turns';
import type { Context } from './context';
import { handler, type Handlers } from './handler';

type EngineCalls = Pick<
  HostCalls,
  'analyze' | 'siteDetail' | 'explain' | 'tryValue' | 'bindingAt' | 'surveyCrate' | 'askRustc'
>;

const AT_SITE = { source: SOURCE, site: v.string() };

export function engineHandlers({ engine, documents, shell, openThread }: Context): Handlers<EngineCalls> {
  // Work on a whole crate has a thread of its own, so that it never keeps an edit waiting.
  const background = openThread();
  const analyses = new Turns();
  const surveys = new Turns();
  const edits = new Turns();
  let edited: Source | undefined;

  /** A question about a text lapses when that same file is edited. */
  const untilEdited = ({ file }: Source): AbortSignal | undefined =>
    file === edited?.file ? edits.current : undefined;

  return {
    analyze: handler(SOURCE, (source) => {
      if (source.file === edited?.file && source.texts[source.file] !== edited.texts[source.file]) edits.next();
      edited = source;
      return engine.ask('analyze', documents.workspaceOf(source), { signal: analyses.next() });
    }),
    siteDetail: handler(v.object(AT_SITE), ({ source, site }) =>
      engine.ask('siteDetail', { ...documents.workspaceOf(source), site }, { signal: untilEdited(source) }),
    ),
    explain: handler(v.object({ ...AT_SITE, diagram: DIAGRAM, options: VIEW_OPTIONS }), ({ source, ...request }) =>
      engine.ask('explain', { ...documents.workspaceOf(source), ...request }, { signal: untilEdited(source) }),
    ),
    tryValue: handler(v.object({ ...AT_SITE, value: v.string(), guards: GUARDS }), ({ source, ...request }) =>
      engine.ask('tryValue', { ...documents.workspaceOf(source), ...request }, { signal: untilEdited(source) }),
    ),
    bindingAt: handler(v.object({ source: SOURCE, offset: v.number() }), ({ source, offset }) =>
      engine.ask('bindingAt', { ...documents.workspaceOf(source), offset }, { signal: untilEdited(source) }),
    ),
    surveyCrate: handler(SOURCE, (source) =>
      background.ask('surveyCrate', documents.workspaceOf(source), {
        signal: surveys.next(),
        onProgress: (progress) => shell.emit('progress', progress),
      }),
    ),
    askRustc: handler(
      v.intersect([SOURCE, v.object({ mayRead: v.optional(v.array(v.string())) })]),
      ({ mayRead = [], ...source }) => background.answer('askRustc', { ...documents.workspaceOf(source), mayRead }),
    ),
  };
}
