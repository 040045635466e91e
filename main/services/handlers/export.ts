import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import * as v from 'valibot';
import type { ExportRequest, Subject } from '../../../renderer/contract/export';
import type { HostCalls } from '../../../renderer/contract/host';
import {
  FORMAT_NAMES,
  FORMATS,
  SCALE,
  SECONDS_PER_STEP,
  SHAPES,
  stepsBetween,
  suggestedName,
  THEMES,
} from '../../../renderer/contract/export-choices';
import type { ViewRequest } from '../../../renderer/contract/source';
import { DIAGRAM, INDEX, SOURCE, VIEW_OPTIONS, WHERE } from '../base/schemas';
import { Turns } from '../base/turns';
import { UserError } from '../base/user-error';
import { renderInThread } from '../export/export-thread';
import type { Exported } from '../export/job';
import { numberedPaths, restOfSeries } from '../export/write-files';
import { writeUserFiles } from '../files/user-files';
import type { Context } from './context';
import { handler, type Handlers } from './handler';

const VIEW = { source: SOURCE, site: v.string(), diagram: DIAGRAM, options: VIEW_OPTIONS };
const REQUEST = {
  ...VIEW,
  format: v.picklist(FORMAT_NAMES),
  style: v.object({
    theme: v.picklist(THEMES),
    shape: v.picklist(SHAPES),
    transparent: v.boolean(),
    code: v.boolean(),
    caption: v.boolean(),
    legend: v.boolean(),
    whole: v.optional(v.boolean()),
  }),
  steps: v.tuple([INDEX, INDEX]),
  scale: v.pipe(v.number(), v.minValue(SCALE.least), v.maxValue(SCALE.most)),
  seconds: v.pipe(v.number(), v.minValue(SECONDS_PER_STEP.least), v.maxValue(SECONDS_PER_STEP.most)),
};

type ExportCalls = Pick<HostCalls, 'exportSubject' | 'exportFiles' | 'exportCopy' | 'cancelExport'>;

export function exportHandlers({ engine, documents, shell, onClose }: Context): Handlers<ExportCalls> {
  /** There is one export at a time. */
  const turns = new Turns();
  let writing: Promise<unknown> = Promise.resolve();
  // Files that are being moved into place are seen through, so as to leave no half of a set.
  onClose(() => {
    turns.next();
    return writing.catch(() => undefined);
  });

  const subjectOf = ({ source, site, diagram, options }: ViewRequest): Promise<Subject | null> =>
    engine.ask('exportSubject', { ...documents.workspaceOf(source), site, diagram, options });
  const requireSubject = async (request: ExportRequest): Promise<Subject> => {
    const subject = await subjectOf(request);
    const [first, last] = request.steps;
    if (!subject?.view.steps[last] || first > last) throw new UserError('The diagram has no such steps.');
    return subject;
  };
  const render = (request: ExportRequest, subject: Subject, signal: AbortSignal): Promise<Exported | null> => {
    const { format, style, steps, scale, seconds } = request;
    return renderInThread(
      { subject, format, style, steps, scale, seconds },
      { signal, onProgress: (progress) => shell.emit('exportProgress', progress) },
    );
  };

  return {
    exportSubject: handler(v.object(VIEW), subjectOf),
    exportFiles: handler(v.object({ ...REQUEST, ...WHERE }), async (request) => {
      const { format, source, diagram } = request;
      const signal = turns.next();
      const subject = await requireSubject(request);
      const kind = { name: FORMATS[format].name, extensions: [format] };
      const chosen = await shell.chooseToSave(kind, suggestedName(source.file, diagram, format), request.path);
      if (chosen === undefined) return null;
      const { paths, leftovers } = pathsFor(chosen.path, request, subject);
      let warnings: readonly string[] = [];
      const written = writeUserFiles(shell, {
        paths,
        leftovers,
        granted: chosen.mayReplace ? chosen.path : undefined,
        agreed: request.agreed,
        async contents() {
          const exported = await render(request, subject, signal);
          warnings = exported?.warnings ?? [];
          return exported && exported.files;
        },
      });
      writing = written;
      return (await written) ? { paths, warnings } : null;
    }),
    exportCopy: handler(v.object(REQUEST), async (request) => {
      const signal = turns.next();
      const [step] = request.steps;
      const one = { ...request, format: request.format === 'svg' ? 'svg' : 'png', steps: [step, step] } as const;
      const exported = await render(one, await requireSubject(one), signal);
      if (!exported) return null;
      const bytes = Buffer.concat(exported.files);
      return {
        content:
          one.format === 'svg'
            ? { kind: 'text', text: bytes.toString() }
            : { kind: 'picture', png: bytes.toString('base64') },
        warnings: exported.warnings,
      } as const;
    }),
    cancelExport: handler(v.null(), () => {
      turns.next();
      return null;
    }),
  };
}

/** The name of an existing `tree-01.png` stands for the series `tree`. */
function pathsFor(
  named: string,
  { format, steps }: ExportRequest,
  { view }: Subject,
): { paths: string[]; leftovers?: string[] } {
  if (!FORMATS[format].filePerStep || steps[0] === steps[1]) return { paths: [named] };
  const series = existsSync(named) ? named.replace(/-\d{2,}\.\w+$/, parse(named).ext) : named;
  const paths = numberedPaths(series, stepsBetween(steps), view.steps.length);
  return { paths, leftovers: restOfSeries(series, paths, view.steps.length) };
}
