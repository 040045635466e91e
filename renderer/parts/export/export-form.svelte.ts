import type { ViewOptions } from '../../../engine/explain';
import type { ExportRequest, Subject } from '../../contract/export';
import {
  FORMATS,
  SECONDS_PER_STEP,
  suggestedName,
  type FormatName,
  type SlideStyle,
} from '../../contract/export-choices';
import type { HostEvents } from '../../contract/host';
import type { Source, ViewRequest } from '../../contract/source';
import { fileName } from '../../contract/studies';
import { layOutSlides, type Slides } from '../../diagrams/slides/slides';
import { askWhere } from '../../state/ask-where';
import { host } from '../../state/connect';
import { preferences } from '../../state/preferences.svelte';
import type { Session } from '../../state/session.svelte';
import { messageOf, notices } from '../../ui/notices.svelte';

export type Extent = 'one' | 'all' | 'range';

interface Look {
  format: FormatName;
  style: { -readonly [Name in keyof SlideStyle]: SlideStyle[Name] };
  scale: number;
  seconds: number;
}

/** A talk's figures should look alike, so the dialog opens as it was left. */
let lastLook: Look | undefined;

/** The part of a diagram that was last chosen under "Show". It holds for as long as the session shows the same. */
let lastPart: { shown: string; source: Source; changes: ViewOptions } | undefined;

function firstLook(): Look {
  const style = {
    theme: preferences.theme,
    shape: '16:9',
    transparent: false,
    code: true,
    caption: true,
    legend: true,
    whole: false,
  } as const;
  return { format: 'png', style, scale: 2, seconds: SECONDS_PER_STEP.usual };
}

/** The state of the export dialog. It starts from a session, and never changes it. */
export class ExportForm {
  readonly look = $state(lastLook ?? firstLook());
  extent = $state<Extent>(FORMATS[this.look.format].sequence ? 'all' : 'one');
  /** The ends of a range. Like `wantedStep`, they may lie beyond the steps that there are. */
  from = $state(0);
  to = $state(Infinity);
  wantedStep = $state(0);
  /** Set while the host is at work. */
  progress = $state.raw<HostEvents['exportProgress']>();
  failure = $state<string>();
  /** Whether the user called off the last export. */
  cancelled = $state(false);

  /** They change together, so that what is written is what is shown. */
  #shown = $state.raw<{ request: ViewRequest; subject: Subject }>();
  #asked: ViewRequest;
  /** What the session shows. */
  readonly #start: string;
  /** The path that the user last typed. */
  #typed: string | undefined;
  /** Whether the format, and not the user, asked for all the steps. */
  #allByFormat = this.extent === 'all';

  constructor(session: Session) {
    const { source, siteId: site = '', diagram, options, step } = session;
    lastLook = this.look;
    this.wantedStep = step;
    this.#asked = { source, site, diagram, options };
    this.#start = JSON.stringify([site, diagram, options]);
    const kept = lastPart?.source === source && lastPart.shown === this.#start ? lastPart.changes : undefined;
    void this.choose({}).then(() => kept && this.choose(kept));
  }

  get subject(): Subject | undefined {
    return this.#shown?.subject;
  }

  get options(): ViewOptions {
    return this.#shown?.request.options ?? {};
  }

  get stepCount(): number {
    return this.subject?.view.steps.length ?? 1;
  }

  readonly steps: readonly [number, number] = $derived.by(() => {
    const within = (step: number): number => Math.max(0, Math.min(step, this.stepCount - 1));
    const [a, b] = { one: [this.wantedStep, this.wantedStep], all: [0, Infinity], range: [this.from, this.to] }[
      this.extent
    ].map(within);
    return [Math.min(a ?? 0, b ?? 0), Math.max(a ?? 0, b ?? 0)];
  });

  /** The step in the preview. */
  get step(): number {
    return Math.max(this.steps[0], Math.min(this.wantedStep, this.steps[1]));
  }

  readonly slides: Slides | undefined = $derived(
    this.subject && layOutSlides(this.subject, { ...this.look.style }, this.steps),
  );

  setFormat(format: FormatName): void {
    const { sequence } = FORMATS[format];
    if (sequence && this.extent === 'one') [this.extent, this.#allByFormat] = ['all', true];
    else if (!sequence)
      [this.extent, this.#allByFormat] = [this.#allByFormat && this.extent === 'all' ? 'one' : this.extent, false];
    this.look.scale = FORMATS[format].scale ?? this.look.scale;
    this.look.format = format;
  }

  /** Changes what the diagram shows. The preview stays at its step, where the new diagram has it. */
  async choose(changes: ViewOptions): Promise<void> {
    const request = (this.#asked = { ...this.#asked, options: { ...this.#asked.options, ...changes } });
    if (Object.keys(changes).length > 0) lastPart = { shown: this.#start, source: request.source, changes };
    const subject = await host.call('exportSubject', request).catch(messageOf);
    if (request !== this.#asked) return;
    if (!subject || typeof subject === 'string')
      return void (this.failure = subject ?? 'The pattern is no longer there.');
    const id = this.subject?.view.steps[this.step]?.id;
    const same = subject.view.steps.findIndex((step) => step.id === id);
    if (id !== undefined) [this.wantedStep, this.from, this.to] = [same < 0 ? Infinity : same, 0, Infinity];
    this.#shown = { request, subject };
  }

  /** Resolves to whether anything was written. */
  save(): Promise<boolean> {
    return this.#run(async (request) => {
      const where = await askWhere(
        'Export',
        'Save',
        this.#typed?.replace(/\.[a-z]+$/i, `.${request.format}`) ??
          suggestedName(request.source.file, request.diagram, request.format),
      );
      this.#typed = where?.path ?? this.#typed;
      const saved = where && (await host.call('exportFiles', { ...request, ...where }));
      if (!saved) return undefined;
      const [first = '', ...more] = saved.paths.map(fileName);
      const names = more.length > 0 ? `${first} to ${more.at(-1)}` : first;
      return { ...saved, done: `Exported ${names}. The folder is ${saved.paths[0]?.slice(0, -first.length)}` };
    });
  }

  /** Copies the step in the preview. */
  copy(): Promise<boolean> {
    return this.#run(async (request) => {
      const made = await host.call('exportCopy', { ...request, steps: [this.step, this.step] });
      if (!made) return undefined;
      await host.call('copy', made.content);
      return { ...made, done: `Copied the ${made.content.kind === 'text' ? 'SVG' : 'picture'}.` };
    });
  }

  cancel(): void {
    if (this.progress) void notices.attempt(() => host.call('cancelExport', null));
  }

  async #run(
    work: (request: ExportRequest) => Promise<{ done: string; warnings: readonly string[] } | undefined>,
  ): Promise<boolean> {
    if (!this.#shown || this.progress) return false;
    this.failure = undefined;
    this.cancelled = false;
    this.progress = { done: 0, total: this.steps[1] - this.steps[0] + 1 };
    const stopListening = host.on('exportProgress', (progress) => (this.progress = progress));
    try {
      const outcome = await work({ ...this.#shown.request, ...$state.snapshot(this.look), steps: this.steps });
      if (outcome) notices.tell(outcome.done, 'confirmation');
      for (const warning of outcome?.warnings ?? []) notices.tell(warning);
      this.cancelled = !outcome;
      return !this.cancelled;
    } catch (error) {
      this.failure = messageOf(error);
      return false;
    } finally {
      stopListening();
      this.progress = undefined;
    }
  }
}
