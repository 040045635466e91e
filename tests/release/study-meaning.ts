/** What a study shows, apart from how it is stored. */
import { isDeepStrictEqual } from 'node:util';
import type { SiteDetail, View } from '../../engine/index';
import type { Call, Source } from './host';

export interface Study {
  readonly source: Source;
  readonly site?: string;
  readonly diagram: string;
  readonly options: Readonly<Record<string, unknown>>;
  /** A place among the steps, or a step's id. */
  readonly step: number | string;
}

/** These hold ids from within a diagram, which a migration may respell. They must still take effect. */
const NODE_OPTIONS = ['subtree', 'expanded', 'collapsed', 'invalidPlace'];

export async function meaningOfStudy(call: Call, { source, site, diagram, options, step }: Study) {
  const viewWith = (chosen: object) => call<View>('explain', { source, site, diagram, options: chosen });
  const { kind, line, column, span, scrutinee, type, findings } = await call<SiteDetail>('siteDetail', {
    source,
    site,
  });
  const view = await viewWith(options);
  const { steps } = view;
  const shown =
    typeof step === 'number' ? steps[Math.min(step, steps.length - 1)] : steps.find(({ id }) => id === step);
  const choices: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options)) {
    const takesEffect = !isDeepStrictEqual(view, await viewWith({ ...options, [name]: undefined }));
    if (takesEffect) choices[name] = NODE_OPTIONS.includes(name) ? 'takes effect' : value;
  }
  return {
    source,
    site: {
      file: span.file,
      kind,
      line,
      column,
      scrutinee: scrutinee ? source.texts[scrutinee.file]?.slice(scrutinee.lo, scrutinee.hi) : null,
      type,
      codes: findings.map(({ code }) => code),
    },
    diagram,
    choices,
    step: { id: shown?.id, title: shown?.title },
  };
}

export type StudyMeaning = Awaited<ReturnType<typeof meaningOfStudy>>;

/** A step's title is recorded for the reader alone: its wording is free to change. */
export function promisedOf(meaning: StudyMeaning): object {
  return { ...meaning, step: { id: meaning.step.id } };
}
